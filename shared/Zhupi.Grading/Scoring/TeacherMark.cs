using System.Globalization;
using System.Text.RegularExpressions;

namespace Zhupi.Grading.Scoring;

/// <summary>A teacher's score as far as it can be ranked: among marks of the same kind, a higher value is a better essay.</summary>
internal sealed partial record TeacherMark(string Kind, double Value)
{
    // The best first.
    private static readonly string[] Ladders = ["ABCDEF", "甲乙丙丁戊", "優良中可差", "优良中可差"];

    /// <returns>Null for what is no mark, such as "absent".</returns>
    public static TeacherMark? Parse(string written)
    {
        var text = string.Concat(written.Where(character => !char.IsWhiteSpace(character)).Select(Plain)).ToUpperInvariant();
        if (Number().Match(text) is { Success: true } number)
        {
            // 8/10 is 80%, and ranks among marks out of 100.
            var outOf = number.Groups["outOf"].Success ? ValueOf(number.Groups["outOf"]) : 100;
            return outOf > 0 ? new TeacherMark("number", ValueOf(number.Groups["value"]) * 100 / outOf) : null;
        }

        return Graded().Match(text) is { Success: true } grade && Array.Find(Ladders, rungs => rungs.Contains(text[0])) is { } ladder
            ? new TeacherMark(ladder[1..], Nuance(grade.Groups["nuance"].Value) - ladder.IndexOf(text[0]))
            : null;
    }

    private static double Nuance(string sign) => sign switch
    {
        "+" or "上" => 0.3,
        "-" or "下" => -0.3,
        _ => 0,
    };

    private static double ValueOf(Group digits) => double.Parse(digits.Value.Replace(',', '.'), CultureInfo.InvariantCulture);

    private static char Plain(char character) => character switch
    {
        >= '！' and <= '～' => (char)(character - '！' + '!'),
        '−' or '–' => '-',
        _ => character,
    };

    [GeneratedRegex(@"^(?<value>[0-9]{1,6}([.,][0-9]{1,15})?)(/(?<outOf>[0-9]{1,6}([.,][0-9]{1,15})?))?[%分級级]?\z")]
    private static partial Regex Number();

    [GeneratedRegex(@"^.(?<nuance>[-+上下]?)[等秀好]?\z")]
    private static partial Regex Graded();
}
