using Zhupi.Checking.Analysing;

namespace Zhupi.Checking.Parts.Lexicon;

/// <summary>Offers 嗎, 吧 or 啊 for a like character that ends a clause as a word of its own (Chu and Lin 2015).</summary>
internal static class FinalParticles
{
    public static Edit? At(AnalysedSentence sentence, int at)
    {
        var next = at + 1 < sentence.Length ? sentence.Folded[at + 1] : '。';
        var previous = at > 0 ? sentence.Folded[at - 1] : '。';
        var particle = sentence.Folded[at] switch
        {
            // A horse may end a statement, and a counted one a question too.
            '马' when next == '？' && previous != '匹' => "吗",
            '码' => "吗",
            '把' or '巴' when !Stopwords.IsNumeral(previous) && previous is not ('两' or '几' or '这' or '那' or '哪' or Folding.Digit) => "吧",
            '阿' => "啊",
            _ => null,
        };
        return particle is not null && Passage.EndsAt(next) && sentence.WordAt(at).Text.Length == 1
            ? new Edit(ErrorType.Spelling, at, at + 1, particle)
            : null;
    }
}
