using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;

namespace Zhupi.Grading.Flags;

/// <summary>
/// Weighs a text's characters and their pairs as TF-IDF does, but by their rarity in native text. Rarity in the batch would not do: where a
/// class has one title, its subject's words are the commonest of all.
/// </summary>
internal sealed class TermWeights(ModelFolder model) : IModelPart<TermWeights>
{
    // Surprisal, in nats. What is commoner than one in 1,000 says nothing of a subject, and rarity beyond one in 400,000 says no more.
    private const float Commonest = 7;
    private const float Rarest = 13;

    private readonly NgramModel native = new(model.Map(NativeCharacterModel.FileName), CharacterModel.Section);

    public static TermWeights Open(ModelFolder folder) => new(folder);

    /// <summary>A vector of length 1, or an empty one.</summary>
    public Dictionary<int, double> Of(string folded)
    {
        var terms = folded.Select(character => (int)character)
            .Concat(folded.Zip(folded.Skip(1), (first, second) => (first << 16) | second));
        var weights = terms.CountBy(term => term)
            .Select(term => (term.Key, Weight: (1 + Math.Log(term.Value)) * (Math.Min(Surprisal(term.Key), Rarest) - Commonest)))
            .Where(term => term.Weight > 0).ToList();
        var length = Math.Sqrt(weights.Sum(term => term.Weight * term.Weight));
        return weights.ToDictionary(term => term.Key, term => term.Weight / length);
    }

    private float Surprisal(int term) =>
        -(term >>> 16 == 0 ? native.Unigram(term) : native.Score([term >>> 16, term & char.MaxValue], 0).LogProbability);
}
