using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Published.Frequencies;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Published.Grammar;

/// <summary>How often one folded word directly follows another in native text, counted as a string.</summary>
internal sealed class WordPairs(StringFrequencies strings, WordModel words) : IModelPart<WordPairs>
{
    // About thirty million words; an error in it only shifts every PMI alike.
    private const float LogCorpusSize = 17.2f;
    private const float LogFrequencyOfRareWord = -14;
    private const float LogFrequencyOfMark = -3;

    public static WordPairs Open(ModelFolder folder) => new(folder.Part<StringFrequencies>(), folder.Part<WordModel>());

    /// <summary>The natural logarithm of the count; null if the pair was not seen. Long words are cut to the ends that meet.</summary>
    public float? LogCount(ReadOnlySpan<char> first, ReadOnlySpan<char> second)
    {
        const int Half = StringFrequencies.Longest / 2;
        return strings.LogCount([.. first[Math.Max(first.Length - Half, 0)..], .. second[..Math.Min(second.Length, Half)]]);
    }

    public float LogFrequency(string word) => Han.Is(word[0]) ? words.LogFrequency(word) ?? LogFrequencyOfRareWord : LogFrequencyOfMark;

    /// <summary>Pointwise mutual information. An unseen pair counts once, but is never taken to attract.</summary>
    /// <param name="logFrequencies">The sum of the two words' <see cref="LogFrequency"/>.</param>
    public float Pmi(string first, string second, float logFrequencies) =>
        LogCount(first, second) is { } seen ? seen - LogCorpusSize - logFrequencies : Math.Min(-LogCorpusSize - logFrequencies, 0) - 1;
}
