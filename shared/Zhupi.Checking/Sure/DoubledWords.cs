using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Explaining;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Rules.Measuring;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Sure;

/// <summary>Finds a word typed twice. Most verbs, adjectives, numbers and words of degree are doubled on purpose, and left alone.</summary>
internal sealed class DoubledWords(ModelFolder model) : ISureCheck
{
    // Markers marked an error at 35 of the 54 places that it finds in the marked corpora.
    private const double Confidence = 0.65;
    private const int LongestWord = 4;

    // The natural logarithm of how much likelier native text must find the sentence with one of the two.
    private const float LeastGain = 6;

    private static readonly LocalizedText Message = new("it is written twice", "這個詞重複了", "这个词重复了");

    // Folded. Those that jieba's tags do not tell.
    private static readonly HashSet<string> NeverDoubled =
    [
        .. ("的 了 是 在 很 也 都 就 和 跟 把 从 吗 呢 们 有 能 我 你 他 她 我们 你们 他们 她们 自己 大家 这里 那里 "
            + "喜欢 觉得 知道 认为 希望 可以 应该 需要 想要 打算 开始 没有 已经 正在 可能 一起 一定 比较 还是 就是 东西").Split(' '),
    ];

    private readonly NativeCharacterModel native = model.Part<NativeCharacterModel>();
    private readonly MeasureWords measureWords = model.Part<MeasureWords>();

    public IEnumerable<Judgement> Judge(AnalysedSentence sentence)
    {
        for (var start = 0; start < sentence.Length; start++)
        {
            for (var length = 1; length <= LongestWord && start + (2 * length) <= sentence.Length; length++)
            {
                var (middle, end) = (start + length, start + (2 * length));
                if (sentence.Written.AsSpan(start..middle).SequenceEqual(sentence.Written.AsSpan(middle..end))
                    && IsSlip(sentence, start, middle, end))
                {
                    var cure = new Diagnosis(new Edit(ErrorType.Redundant, middle, end, ""), Confidence, RuleIds.DoubledWord);
                    yield return new Judgement(start, end, cure with { Category = "sentence-structure", Message = Message });
                }
            }
        }
    }

    private bool IsSlip(AnalysedSentence sentence, int start, int middle, int end)
    {
        var (word, text) = (sentence.WordAt(start), sentence.Folded[start..middle]);
        var isNeverDoubled = NeverDoubled.Contains(text)
            || (word.Text == text && text.Length > 1 && sentence.IsChineseAt(start) && HasTagNeverDoubled(word));
        return isNeverDoubled && StandApart(sentence, start, end) && !IsCall(sentence, start, end) && !JoinsClauses(sentence, word, end)
            && !OpensDescription(sentence, text, end)
            && native.Gain(sentence.Folded, middle, end, "") >= LeastGain;
    }

    // Conjunctions, prepositions, places, times and nouns. jieba tags 商量 and 散步 as nouns too, but nothing counts those.
    private bool HasTagNeverDoubled(Word word) =>
        word.Tag is "c" or "p" or "ns" or "t" or "s" || (word.Tag == "n" && measureWords.Knows(word.Text));

    // In 目的的 and 现在在 one of the two belongs to another word, as it does, whatever jieba says, in 吃不了了 and 男的的.
    private static bool StandApart(AnalysedSentence sentence, int start, int end) =>
        (sentence.IsWordBoundary(start) || sentence.Folded[start] == '们') && sentence.IsWordBoundary(end)
        && sentence.Folded.AsSpan(..(start + 1)) is not ([.., '不' or '得', '了'] or [.., '男' or '女', '的']);

    // 会有有价值的事.
    private static bool OpensDescription(AnalysedSentence sentence, string text, int end) =>
        text == "有" && sentence.IsChineseAt(end) && sentence.WordAt(end).Tag[0] is 'n' or 'v';

    // 老师老师！
    private static bool IsCall(AnalysedSentence sentence, int start, int end) =>
        !sentence.IsChineseAt(start - 1) && !sentence.IsChineseAt(end);

    // The object of one verb may be the subject of the next: 告诉我我错了.
    private static bool JoinsClauses(AnalysedSentence sentence, Word word, int end) =>
        word.Tag[0] is 'r' or 'n' && word.Start > 0 && sentence.IsChineseAt(end)
        && (word.Tag == "r" ? sentence.WordAt(word.Start - 1).Tag is not (Word.PunctuationTag or "c" or "t")
            : sentence.WordAt(word.Start - 1).Text is "告诉" or "问" or "跟" or "对" or "给");
}
