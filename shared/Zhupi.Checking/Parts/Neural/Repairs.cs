using System.Numerics.Tensors;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Parts.Neural;

/// <summary>The network's guess at the correction of one error.</summary>
internal readonly struct Repairs(Vocabulary vocabulary, FillerChoice choice, Rows scores) : IDisposable
{
    /// <summary>The log-probability of a word that the network has no filler for.</summary>
    public const float Unknown = -30;

    /// <summary>The natural logarithm of the probability that the folded text is the correction.</summary>
    public float Of(ReadOnlySpan<char> folded) => OfFiller(vocabulary.FillerOf(folded));

    public float Of(char folded) => OfFiller(vocabulary.SymbolOf(folded));

    /// <summary>The likeliest Chinese corrections other than what is written, the best first.</summary>
    public List<string> Best(int count, ReadOnlySpan<char> written)
    {
        var best = new List<string>(count);
        using var left = new Rows(1, choice.Count);
        scores[0].CopyTo(left[0]);
        for (var tries = 0; best.Count < count && tries < choice.Count; tries++)
        {
            var place = left[0].IndexOf(TensorPrimitives.MaxNumber<float>(left[0]));
            left[0][place] = float.MinValue;
            if (vocabulary[choice.FillerAt(place)] is { Length: > 0 } text && Han.All(text) && !written.SequenceEqual(text))
            {
                best.Add(text);
            }
        }

        return best;
    }

    public void Dispose() => scores.Dispose();

    private float OfFiller(int filler) => filler > Vocabulary.Rare && choice.PlaceOf(filler) is var place and >= 0
        ? scores[0][place]
        : Unknown;
}
