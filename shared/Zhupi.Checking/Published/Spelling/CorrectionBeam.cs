using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Published.Spelling;

/// <summary>The kinds of edit that HANSpeller weighs differently.</summary>
internal enum EditKind
{
    Homophone,
    OtherTone,
    NearHomophone,
    SimilarShape,
    Swap,
}

/// <summary>A reading of a passage: the folded sentence after some edits.</summary>
/// <param name="Gain">How much likelier the character model finds it than what was written.</param>
/// <param name="Cost">How unlikely the edits are as slips, on the same scale.</param>
internal sealed record Hypothesis(string Folded, Edit[] Edits, float Gain, float Cost);

/// <summary>HANSpeller's first step: a beam search through a passage under a noisy-channel model.</summary>
internal sealed class CorrectionBeam(ModelFolder model) : IModelPart<CorrectionBeam>
{
    private const int MostErrors = 3;
    private const int Width = 16;
    private const int EditsAtPosition = 4;

    // An edit that loses more than this where it stands alone is not tried beside others.
    private const float MostLoss = 5;

    // By EditKind.
    private static readonly float[] Costs = [3.5f, 4.5f, 6, 6, 6];

    private readonly CharacterTable table = model.Part<CharacterTable>();
    private readonly NativeCharacterModel language = model.Part<NativeCharacterModel>();
    private readonly ConfusableCharacters characters = model.Part<ConfusableCharacters>();
    private readonly ConfusableWords words = model.Part<ConfusableWords>();
    private readonly SwappedCharacters swaps = model.Part<SwappedCharacters>();

    public static CorrectionBeam Open(ModelFolder folder) => new(folder);

    /// <summary>The likeliest corrections, each with an edit at least.</summary>
    public List<Hypothesis> Search(AnalysedSentence sentence, Passage passage)
    {
        var original = new Hypothesis(sentence.Folded, [], 0, 0);
        List<Hypothesis> beam = [];
        foreach (var at in passage.Positions.Where(at => Han.Is(sentence.Folded[at])))
        {
            var extended =
                from next in Shortlist(sentence, at)
                from state in beam.Prepend(original)
                where state.Edits.All(edit => edit.End <= at) && state.Edits.Sum(edit => edit.Length) + next.Edit.Length <= MostErrors
                let gain = language.Gain(state.Folded, at, next.Edit.End, next.Edit.Replacement)
                select new Hypothesis(
                    next.Edit.ApplyTo(state.Folded), [.. state.Edits, next.Edit], state.Gain + gain, state.Cost + next.Cost);
            var likeliestFirst = beam.Concat(extended).OrderByDescending(state => state.Gain - state.Cost);
            beam = [.. likeliestFirst.DistinctBy(state => state.Folded).Take(Width)];
        }

        return beam;
    }

    /// <summary>One kind for each wrong character, or one for a swap.</summary>
    public IEnumerable<EditKind> KindsOf(AnalysedSentence sentence, Edit edit) =>
        edit.Replacement is [var first, var second] && first == sentence.Folded[edit.Start + 1] && second == sentence.Folded[edit.Start]
            ? [EditKind.Swap]
            : edit.Replacement!.Select((right, index) => table.LikenessOf(sentence.Folded[edit.Start + index], right) switch
            {
                var likeness when likeness.HasFlag(Likeness.SameSoundSameTone) => EditKind.Homophone,
                var likeness when likeness.HasFlag(Likeness.SameSoundOtherTone) => EditKind.OtherTone,
                var likeness when (likeness & Likeness.SimilarSound) != 0 => EditKind.NearHomophone,
                _ => EditKind.SimilarShape,
            });

    private List<(Edit Edit, float Cost)> Shortlist(AnalysedSentence sentence, int at)
    {
        var proposed = sentence.WordAt(at).Text.Length == 1 ? characters.Candidates(sentence, at) : words.At(sentence, at);
        proposed.AddRange(words.PairsAt(sentence, at, Likeness.SameSound));
        proposed.AddRange(swaps.At(sentence, at) is { } swap ? [swap] : []);

        // The text as written is scored once, over the longest edit's span, and every edit over the same span.
        var end = Math.Min(at + 2, sentence.Length);
        var asWritten = language.Score(sentence.Folded, at, end).LogProbability;
        float GainOf(Edit edit) =>
            language.Score(sentence.Folded, at, end, edit.Replacement + sentence.Folded[edit.End..end]).LogProbability - asWritten;
        return
        [
            .. proposed.Where(edit => !edit.ExchangesParticles(sentence))
                .Select(edit => (Edit: edit, Gain: GainOf(edit)))
                .Where(each => each.Gain >= Costs[0] - MostLoss)
                .Select(each => (each.Edit, each.Gain, Cost: KindsOf(sentence, each.Edit).Sum(kind => Costs[(int)kind])))
                .Where(each => each.Gain - each.Cost >= -MostLoss)
                .OrderByDescending(each => each.Gain - each.Cost)
                .Take(EditsAtPosition)
                .Select(each => (each.Edit, each.Cost)),
        ];
    }
}
