using System.Text.RegularExpressions;

namespace Zhupi.Grading.Intake.Values;

/// <summary>Ids are text, and keep their leading zeros.</summary>
internal static partial class Identifiers
{
    /// <summary>Takes off what exports add to make Excel keep the zeros: <c>="007"</c> and <c>'007</c>.</summary>
    public static string Read(string text) => Guard().Replace(Normalizer.Clean(text), "$1");

    /// <summary>Whether Excel has rounded a long number as it saved it, so that several learners may now share it.</summary>
    public static bool IsRounded(string id) => Scientific().IsMatch(id);

    [GeneratedRegex("""^(?:="(?<1>[^"]*)"|'(?<1>[0-9]+))$""")]
    private static partial Regex Guard();

    [GeneratedRegex(@"^[0-9]([.,][0-9]+)?E\+[0-9]+$")]
    private static partial Regex Scientific();
}
