using System.Globalization;
using Zhupi.Checking;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Flags;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Intake.Values;
using Zhupi.Grading.Localization;
using Zhupi.Grading.Reports.Html;
using Zhupi.Grading.Tallies;

namespace Zhupi.Grading.Reports.Sheets;

/// <summary>Puts a sheet's ids into people's words.</summary>
internal static class Terms
{
    public static Catalog Headings { get; } = new(typeof(Terms).Assembly, "headings.yaml");

    public static string Phrase(this ReportSource source, string id) => Phrases.Catalog.Format(id, source.Language);

    public static string Heading(this ReportSource source, string id) => Headings.Format(id, source.Language);

    public static Term ScopeTerm(this ReportSource source, string scope) =>
        new(scope, scope == "batch" ? source.Phrase("all") : source.Phrase(scope));

    /// <summary>A level, a native language, a class, a title or a learner.</summary>
    public static Term? GroupTerm(this ReportSource source, string scope, string? name) => (scope, name) switch
    {
        (_, null) => null,
        (not "batch", Essay.Unknown) => new(name, source.Phrase("notStated")),
        ("l1" or "class" or "title", GroupTallies.Other) => new(name, source.Phrase("others")),
        ("l1", _) => new(name, NativeLanguages.Translate(name, source.Language)),
        _ => new(name, name),
    };

    public static Term TypeTerm(this ReportSource source, string type) => new(type, source.Phrase($"type.{type}"));

    public static Term CategoryTerm(this ReportSource source, string id) =>
        new(id, Category.All.GetValueOrDefault(id)?.Name.In(source.Language) ?? id);

    public static Term? FlagsTerm(this ReportSource source, IEnumerable<Flag> flags) =>
        flags.Select(flag => flag.Kind.ToId()).ToList() is [_, ..] ids
            ? new(string.Join(' ', ids), string.Join(" / ", ids.Select(id => source.Heading($"flag.{id}"))))
            : null;

    /// <summary>A score that is a number is one in the workbook, so that it sorts and adds up.</summary>
    public static Term? ScoreTerm(string? score) => score is null ? null
        : new(score, decimal.TryParse(score, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value) ? value : score);

    public static IEnumerable<Column<T>> Annotations<T>(this ReportSource source, params Column<T>[] columns) =>
        Annotations(source.IsAnnotated, columns);

    /// <summary>Columns that only some reports have.</summary>
    public static IEnumerable<Column<T>> Annotations<T>(bool areWanted, params Column<T>[] columns) =>
        areWanted ? columns.Select(column => column with { IsAnnotation = true }) : [];

    /// <summary>The sheet with its name, its headings and its cells in the report's language.</summary>
    public static Sheet InWords(this Sheet sheet, ReportSource source) => sheet with
    {
        Name = source.Heading($"sheet.{sheet.Name}"),
        Columns = [.. sheet.Columns.Select(column => column with { Header = source.Heading(column.Header) })],
        Rows = sheet.Rows.Select(row => Array.ConvertAll(row, cell => cell switch
        {
            Term term => term.Label,
            bool truth => truth ? source.Heading("yes") : source.Heading("no"),
            _ => cell,
        })),
    };
}
