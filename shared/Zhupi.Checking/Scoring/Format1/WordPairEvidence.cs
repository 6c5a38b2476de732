using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Scoring.Grammar;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring.Format1;

/// <summary>
/// Lin and Chen's (2015) features round a span: how many pairs of words are rare in native text, and whether the tags of one often show a
/// redundant word. They add too little for 6 MB of counts, but the grammar ranker of a format 1 model was trained on them.
/// </summary>
internal sealed class WordPairEvidence(ModelFolder model) : IEvidenceSource<GrammarCase>
{
    // Of each word, the end that meets the other.
    private const int CharactersCounted = 3;

    private readonly CompactTable commonStrings = new(model.Map("string-frequencies.bin"), "counts");
    private readonly HashSet<(string, string)> stopBigrams =
        [.. model.Map("common-errors.bin").Strings("stop-bigrams").Chunk(2).Select(tags => (tags[0], tags[1]))];

    public void Describe(GrammarCase subject, Evidence evidence)
    {
        var (words, rare, hasStop) = (subject.Sentence.Words, 0, false);
        var first = subject.Sentence.WordIndexAt(Math.Max(subject.Error.Start - 1, 0));
        for (var index = first; index + 1 < words.Length && words[index].End <= subject.Error.End; index++)
        {
            var (one, next) = (words[index], words[index + 1]);
            var pair = subject.Sentence.Folded.AsSpan(
                Math.Max(one.Start, one.End - CharactersCounted)..Math.Min(next.End, next.Start + CharactersCounted));
            rare += commonStrings.TryGet(CharacterModel.KeyOf(pair), out _) ? 0 : 1;
            hasStop |= stopBigrams.Contains((one.Tag, next.Tag));
        }

        evidence.Add("rare", rare);
        evidence.Add("stop-bigram", hasStop);
    }
}
