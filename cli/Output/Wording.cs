using Zhupi.Checking.Explaining;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Localization;

namespace Zhupi.Cli.Output;

/// <summary>The tool's words, in the language that <c>--lang</c> chose.</summary>
internal static class Wording
{
    public static Catalog Catalog { get; } = new(typeof(Wording).Assembly, "terminal.yaml");

    /// <summary>Set once, before the command runs.</summary>
    public static Language Language { get; set; }

    public static Audience User => new(Language, HasCommandLine: true);

    public static string Say(string id, params object?[] values) => Catalog.Format(id, Language, values);

    public static string Count(long count, string noun) => Say($"count.{noun}{(count == 1 ? "" : "s")}", Terminal.Number(count));

    /// <summary>A level, a class or a learner.</summary>
    public static string Stated(string name) => name == Essay.Unknown ? Say("unknown") : name;

    /// <summary>A table's headings from their ids, which like them start with "&gt;" over a column of figures.</summary>
    public static string[] Headings(params string[] ids) =>
        Array.ConvertAll(ids, id => id is ['>', .. var rest] ? $">{Say(rest)}" : Say(id));
}
