using System.Text.RegularExpressions;
using Zhupi.Checking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using Zhupi.Grading.Flags;

namespace Zhupi.Grading.Scoring;

/// <summary>Gives an essay its advisory score. A model without <see cref="ScoreModel.FileName"/> gives none.</summary>
internal sealed partial class EssayScorer(ModelFolder folder, ScoreModel? model) : IModelPart<EssayScorer>
{
    // Less than this moves no score by much, and is not worth a second check. About one real essay in fifty has more.
    private const double NotableRepeats = 0.05;
    private const double NotablePunctuation = 0.02;

    private static readonly string[] Levels = ["A1", "A2", "B1", "B2", "C1", "C2"];

    private readonly Wording? wording = model is null ? null : new Wording(model.Wording);

    // An encoder that was tuned after the score was fitted has other states. The scale without them still holds.
    private readonly Lazy<bool> fitsEncoder =
        new(() => model?.WithEncoder is { } scale && scale.Encoder == ScoreScale.DigestOfEncoder(folder));

    public static EssayScorer Open(ModelFolder folder)
    {
        var path = Path.Combine(Path.GetDirectoryName(folder.PathOf(ModelManifest.FileName))!, ScoreModel.FileName);
        return new EssayScorer(folder, File.Exists(path) ? ScoreModel.Read(path) : null);
    }

    /// <param name="checker">The one that gave the result. A padded text is checked again without its padding.</param>
    public EssayScore? Score(string level, CheckResult result, Checker checker)
    {
        if (model is null || !Levels.Contains(level) || !result.Sentences.Any(sentence => Han.Any(sentence.Folded)))
        {
            return null;
        }

        var repeats = new Repeats(new ChineseText(result.Sentences[0].Source, folder.Part<CharacterTable>()));
        var once = repeats.Share >= NotableRepeats ? repeats.Remove() : result.Sentences[0].Source;
        var plain = RunOfPunctuation().Replace(once, "${first}") is var shorter && shorter.Length < (1 - NotablePunctuation) * once.Length
            ? shorter
            : once;
        var profile = new EssayProfile(plain == result.Sentences[0].Source ? result : checker.Check(plain), folder);
        profile.Wording = wording!.Of(profile.Folded);
        var scale = profile.MeanState is not null && fitsEncoder.Value ? model.WithEncoder! : model.WithoutEncoder;
        if (NearestNormed(scale, level) is not { } normed)
        {
            return null;
        }

        // The norms know only whole essays, and would take one flawless sentence for an accurate one.
        var score = scale.Levels[normed].Score(normed, [.. scale.Features.Select(id => Feature.ById[id])], profile);
        var written = Math.Min(1, (double)repeats.CharactersOnce / LeastLength.At(level));
        return score with { Value = (int)Math.Round(score.Value * written * written) };
    }

    // The language models find a mark likely after itself, and would take a row of full stops for fluent writing.
    [GeneratedRegex(@"(?<first>[\p{P}\p{S}])(?:\s*[\p{P}\p{S}]){3,}")]
    private static partial Regex RunOfPunctuation();

    private static string? NearestNormed(ScoreScale scale, string level) =>
        Levels.Where(scale.Levels.ContainsKey).MinBy(normed => Math.Abs(Levels.IndexOf(normed) - Levels.IndexOf(level)));
}
