using Zhupi.Checking;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Flags;
using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Tests.Flags;

/// <summary>A batch's flags, by the essays' ids.</summary>
internal sealed record Screened(IReadOnlyDictionary<string, IReadOnlyList<Flag>> Flags, int Pairs)
{
    /// <summary>Model-written, as are all the essays of these tests.</summary>
    public const string Trip = "上個週末，我和幾位同學搭火車到花蓮旅行。雖然一路上都在下雨，但是大家的心情並沒有受到影響。\n"
        + "抵達之後，我們先參觀了當地的博物館，接著沿著海岸散步。這次的經驗不但讓我放鬆，也使我更了解台灣的文化。";

    public static Essay Essay(string id, string text, string? learner = null, string? title = null, string level = "A2") =>
        new("made.csv", 2, id, text) { LearnerId = learner ?? $"by-{id}", Title = title, Level = level };

    /// <summary>Characters at random, so that two such texts share nothing.</summary>
    public static string Own(int seed, int length = 100) =>
        string.Concat(new Random(seed).GetItems<char>([.. Enumerable.Range('一', 3_000).Select(code => (char)code)], length));

    public static Screened Of(params IEnumerable<Essay> batch)
    {
        var essays = EssayKeys.AssignAll(batch.Select(essay => Made.Essay("") with { Essay = essay })).ToList();
        using var screener = new Screener(CheckerModel.Default.Folder);
        essays.ForEach(screener.Add);
        essays.ForEach(screener.Judge);
        return new Screened(
            screener.Finish().Flagged.ToDictionary(flagged => flagged.Name.EssayId, flagged => flagged.Flags), screener.Pairs);
    }

    public IEnumerable<string> With(FlagKind kind) =>
        Flags.Where(essay => essay.Value.Any(flag => flag.Kind == kind)).Select(essay => essay.Key);

    public Flag FlagOf(string id, FlagKind kind) => Flags[id].Single(flag => flag.Kind == kind);
}
