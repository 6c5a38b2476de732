using Zhupi.Checking.Analysing;

namespace Zhupi.Grading.Usage;

/// <summary>Classes each particle 了 by its place in its clause and by the word before it. Words here are folded, so Simplified.</summary>
internal static class LeClassifier
{
    private const string SentenceParticles = "吧吗呢啊啦喔哦呀嘛耶唷哟";

    // Words in which 了 is read liǎo, or is no particle.
    private static readonly string[] OtherWords =
    [
        "了解", "不了", "了不起", "了不得", "不得了", "了如指掌", "一目了然", "没完没了", "了若指掌", "除了",
        "受得了", "吃得了", "做得了", "去得了", "走得了", "忘得了", "办得了", "管得了", "用得了", "帮得了", "决得了",
    ];

    // Before these, 了解 is not a word.
    private static readonly string[] WordsInJie = ["解决", "解释", "解放"];

    // 为了 is the preposition unless its 为 ends one of these verbs.
    private static readonly string[] VerbsInWei = ["成为", "变为", "改为", "称为", "分为"];

    // Learners often leave out the comma before these.
    private static readonly HashSet<string> ClauseOpeners = ["所以", "可是", "但是", "因为", "不过", "然后", "而且", "如果", "要是"];

    // What follows 了1 when its verb has no object.
    private static readonly string[] Sequels = ["以后", "之后", "后，", "就", "再", "才", "的"];

    // With these a final 了 tells of a change that is not a completed action.
    private static readonly string[] Irrealis = ["不", "别", "要", "快", "该", "会", "能", "可以", "没"];
    private static readonly HashSet<string> States = ["知道", "喜欢", "明白", "懂", "有", "习惯", "认识", "了解", "爱", "是", "在", "不在", "可以"];

    // The tagger's dictionary gives a word one tag, and for these, which often precede 了, it is the wrong one.
    private static readonly HashSet<string> Adjectives =
    [
        "高兴", "开心", "极", "多", "好多", "多多", "晚", "累", "饿", "生气", "放心", "麻烦", "可惜", "担心", "难过", "棒", "对", "错", "胖", "饱",
        "黑", "无聊", "够", "一样", "用功", "过分", "不好", "差不多", "正常",
    ];

    private static readonly HashSet<string> Verbs =
    [
        "病", "生病", "迷路", "长大", "回国", "回家", "毕业", "见面", "不见", "过去", "过来", "过世", "聊天", "联络", "进步", "失业", "消失", "住院",
        "学", "读书", "学习", "起来", "下来", "下去", "开学", "怎么", "怎么样",
    ];

    public static IEnumerable<LeUse> FindUses(AnalysedSentence sentence)
    {
        var uses = new List<LeUse>();
        var previous = -1;
        for (var at = sentence.Written.IndexOf('了'); at >= 0; at = sentence.Written.IndexOf('了', at + 1))
        {
            if (!IsParticle(sentence.Folded, at))
            {
                continue;
            }

            var clauseStart = ClauseStart(sentence, at);
            var (kind, pattern) = Classify(sentence, clauseStart, at);
            if (pattern is LePattern.VerbObjectLe or LePattern.NounLe && previous >= clauseStart
                && uses[^1].Pattern == LePattern.VerbLeObject)
            {
                (kind, pattern) = (LeKind.Le1And2, LePattern.VerbLeObjectLe);
                uses[^1] = uses[^1] with { Kind = kind, Pattern = pattern };
            }

            uses.Add(new LeUse(sentence.SpanOf(at, at + 1).Offset, kind, pattern));
            previous = at;
        }

        return uses;
    }

    private static (LeKind, LePattern) Classify(AnalysedSentence sentence, int clauseStart, int at)
    {
        var host = HostOf(sentence, at);
        var rest = sentence.Folded[(at + 1)..];
        if (!EndsClause(rest) && !IsSurelyNominal(host))
        {
            var objectless = Sequels.Any(sequel => rest.StartsWith(sequel, StringComparison.Ordinal));
            return (LeKind.Le1, objectless ? LePattern.VerbLe : LePattern.VerbLeObject);
        }

        var before = sentence.Folded[clauseStart..Math.Max(clauseStart, host.Start)];
        if (IsAdjective(host, before))
        {
            return (LeKind.Le2, LePattern.AdjectiveLe);
        }

        if (IsVerb(host))
        {
            var changeOnly = States.Contains(host.Text) || Irrealis.Any(sentence.Folded[clauseStart..at].Contains);
            return (changeOnly ? LeKind.Le2 : LeKind.Le1And2, LePattern.VerbLe);
        }

        var hasVerb = sentence.Words.Any(word => word.Start >= clauseStart && word.Start < host.Start && IsVerb(word));
        return (LeKind.Le2, hasVerb ? LePattern.VerbObjectLe : LePattern.NounLe);
    }

    private static bool IsParticle(string folded, int at) =>
        at > 0
        && (folded[at - 1] != '为' || VerbsInWei.Any(verb => StandsAt(folded, verb, at - verb.Length)))
        && (!OtherWords.Any(word => StandsAt(folded, word, at - word.IndexOf('了')))
            || WordsInJie.Any(word => StandsAt(folded, word, at + 1)));

    private static bool StandsAt(string text, string word, int start) => start >= 0 && text.AsSpan(start).StartsWith(word);

    // The dictionary holds some words with their 了, such as 极了; those are cut again without it.
    private static Word HostOf(AnalysedSentence sentence, int at)
    {
        var word = sentence.WordAt(at - 1);
        if (word.End == at)
        {
            return word;
        }

        var last = Segmenter.Cut(sentence.Folded[word.Start..at])[^1];
        return last with { Start = word.Start + last.Start };
    }

    private static int ClauseStart(AnalysedSentence sentence, int at)
    {
        while (at > 0 && !BreaksClause(sentence.Folded[at - 1]) && !OpensClause(sentence.Folded.AsSpan(at)))
        {
            at--;
        }

        return at;
    }

    private static bool EndsClause(string rest) =>
        rest.Length == 0 || BreaksClause(rest[0]) || rest[0] is '」' or '』' or '”' or '）' or '、' || SentenceParticles.Contains(rest[0])
        || rest is "没？" or "没有？" || OpensClause(rest);

    private static bool OpensClause(ReadOnlySpan<char> text) =>
        text.Length > 1 && ClauseOpeners.GetAlternateLookup<ReadOnlySpan<char>>().Contains(text[..2]);

    private static bool BreaksClause(char character) => character is '，' or '。' or '！' or '？' or '；' or '：' or '…' or '～' or '.';

    private static bool IsVerb(Word word) => word.Tag[0] == 'v' || Verbs.Contains(word.Text) || States.Contains(word.Text);

    // The 多 of 三年多 belongs to the number.
    private static bool IsAdjective(Word word, string before) =>
        (word.Tag[0] is 'a' or 'z' || Adjectives.Contains(word.Text) || before.EndsWith('太') || word.Text is ['太', not ('太' or '阳'), ..])
        && !(word.Text == "多" && before is [.., '年' or '月' or '点' or '期' or '时']);

    // The dictionary tags many verbs as common nouns, so only these show that a 了 inside a clause follows no verb.
    private static bool IsSurelyNominal(Word word) =>
        !IsVerb(word) && (word.Tag is "r" or "t" || (word.Tag is "m" or "ns" && word.Text.Length > 1));
}
