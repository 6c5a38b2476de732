using Zhupi.Checking.Analysing;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Sure;

namespace Zhupi.Checking.Rules.Measuring;

/// <summary>Clears a measure word that suits the last noun of a compound, however ill it suits the first: 一个电影广告.</summary>
internal sealed class CompoundMeasures(ModelFolder model) : ISureCheck
{
    // Of the share of the noun's commonest measure word.
    private const float FairShare = 0.4f;

    private readonly MeasureWords measureWords = model.Part<MeasureWords>();

    public IEnumerable<Judgement> Judge(AnalysedSentence sentence) =>
        from counted in CountedNoun.FindAll(sentence, measureWords)
        where SuitsHeadAlone(sentence.Folded[counted.Position], string.Concat(counted.Nouns))
        select new Judgement(counted.Position, counted.Position + 1, Cure: null) { Only = ErrorType.Selection };

    // jieba has some compounds as one word, so they are taken apart by the nouns that are known.
    private bool SuitsHeadAlone(char written, string compound)
    {
        var cuts = Enumerable.Range(1, compound.Length - 1).ToList();
        var first = cuts.Select(cut => compound[..cut]).LastOrDefault(measureWords.Knows);
        var head = cuts.Select(cut => compound[cut..]).FirstOrDefault(noun => noun.Length > 1 && measureWords.Knows(noun));
        return first is not null && !measureWords.Knows(compound) && !Suits(written, first)
            && (head is null ? written == '个' && compound.Length > first.Length + 1 : Suits(written, head));
    }

    private bool Suits(char written, string noun)
    {
        var uses = measureWords.Of(noun).ToArray();
        return Array.Exists(uses, use => use.Word == written && use.Share >= FairShare * uses[0].Share);
    }
}
