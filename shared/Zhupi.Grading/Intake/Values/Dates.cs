using System.Globalization;
using System.Text.RegularExpressions;

namespace Zhupi.Grading.Intake.Values;

/// <summary>The dates that a text can mean. The two differ only for one like 3/5/2026.</summary>
/// <param name="MayBeginWithYear">True of one like 26/03/05, which only a stated order settles.</param>
internal readonly record struct DateReadings(DateOnly? DayFirst, DateOnly? MonthFirst, bool MayBeginWithYear = false)
{
    public bool IsAmbiguous => MayBeginWithYear || (DayFirst is not null && MonthFirst is not null && DayFirst != MonthFirst);

    /// <summary>The order that this date proves its column to have, as 25/3/2026 does.</summary>
    public DateOrder Proves =>
        IsAmbiguous || DayFirst == MonthFirst ? DateOrder.Unstated : DayFirst is null ? DateOrder.MonthFirst : DateOrder.DayFirst;

    public DateOnly? Resolve(DateOrder order) => !IsAmbiguous ? DayFirst ?? MonthFirst : order switch
    {
        DateOrder.DayFirst => DayFirst,
        DateOrder.MonthFirst => MonthFirst,
        _ => null,
    };
}

/// <summary>Reads a date as people and spreadsheets write it. A month or a year alone stands for its first day.</summary>
internal sealed partial class Dates(Normalizer normalizer)
{
    private const int Longest = 60;
    private const int MinguoEpoch = 1911;

    private static readonly string[] EnglishForms =
    [
        .. from month in new[] { "MMM", "MMMM" }
           from form in new[] { $"d {month} yyyy", $"{month} d yyyy", $"{month} yyyy", $"yyyy {month} d", $"d {month} yy" }
           from weekday in new[] { "", "ddd ", "dddd " }
           select weekday + form,
    ];

    public DateReadings Read(string text)
    {
        if (text.Length > Longest)
        {
            return default;
        }

        var folded = TimeOrWeekday().Replace(Numerals.ToDigits(normalizer.Fold(text)), "").Trim();
        if (YearLast().Match(folded) is { Success: true } match)
        {
            return ReadYearLast(match);
        }

        var date = ReadYearFirst(folded) ?? ReadCount(folded) ?? ReadEnglish(folded);
        return new(date, date);
    }

    private static DateReadings ReadYearLast(Match match)
    {
        var (first, second, year) = (Number(match, "first"), Number(match, "second"), Number(match, "year"));
        var fullYear = year < 100 ? 2000 + year : year;
        var (dayFirst, monthFirst) = (Of(fullYear, second, first), Of(fullYear, first, second));

        // Those who write full stops put the day first.
        var dotted = match.Value.Contains('.', StringComparison.Ordinal) && dayFirst is not null;
        return new(dayFirst, dotted ? dayFirst : monthFirst, year < 100 && first > 12 && Of(2000 + first, second, year) is not null);
    }

    private static DateOnly? ReadYearFirst(string folded)
    {
        if ((YearFirst().Match(folded) is { Success: true } parted ? parted : Unparted().Match(folded)) is not { Success: true } match)
        {
            return null;
        }

        var year = Number(match, "year");
        var epoch = match.Groups["era"].Value switch
        {
            "民国" or "中华民国" => MinguoEpoch,
            "令和" or "r" => 2018,
            "平成" or "h" => 1988,
            _ => year is >= 100 and < 200 && match.Groups["month"].Success ? MinguoEpoch : 0,
        };
        return Of(epoch + year, Number(match, "month"), Number(match, "day"));
    }

    /// <summary>Excel counts days from 1900, and JSON writers count milliseconds from 1970.</summary>
    private static DateOnly? ReadCount(string folded) =>
        double.TryParse(folded, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var count) ? count switch
        {
            >= 30_000 and < 70_000 => DateOnly.FromDateTime(DateTime.FromOADate(count)),
            >= 1e12 and < 4e12 => DateOnly.FromDateTime(DateTime.UnixEpoch.AddMilliseconds(count)),
            _ => null,
        } : null;

    private static DateOnly? ReadEnglish(string folded)
    {
        var words = EnglishFiller().Replace(folded, " ").Trim();
        return DateOnly.TryParseExact(words, EnglishForms, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date)
            ? Of(date.Year, date.Month, date.Day)
            : null;
    }

    private static DateOnly? Of(int year, int month, int day) =>
        year is >= 1950 and <= 2100 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day)
            : null;

    private static int Number(Match match, string group) =>
        match.Groups[group].Success ? int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : 1;

    [GeneratedRegex(@"(([ t,]+|(?<=[日号]))(上午|下午|오전|오후)? ?[0-9]{1,2}[:时点].*| ?\(?(星期|周|礼拜).\)?.*| ?\(.\).*)$")]
    private static partial Regex TimeOrWeekday();

    [GeneratedRegex(@"^(?<first>[0-9]{1,2}) ?[/.-] ?(?<second>[0-9]{1,2}) ?[/.-] ?(?<year>[0-9]{4}|[0-9]{2})$")]
    private static partial Regex YearLast();

    [GeneratedRegex("""
        ^(?<era>(中华)?民国|令和|平成|[rh])?\ ?(?<year>[0-9]{1,4})
        (\ ?[年년/.-]\ ?(?<month>[0-9]{1,2}) (\ ?[月월/.-]\ ?(?<day>[0-9]{1,2}))? )?\ ?[年月日号년월일.]?$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex YearFirst();

    [GeneratedRegex("^(?<year>(19|20|1)[0-9]{2})(?<month>[0-9]{2})(?<day>[0-9]{2})?$")]
    private static partial Regex Unparted();

    [GeneratedRegex(@"((?<=[0-9])(st|nd|rd|th)|(?<=sep)t\b|[ ,./-])+")]
    private static partial Regex EnglishFiller();
}
