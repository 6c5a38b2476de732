using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Rules.Measuring;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Explaining;

/// <summary>Derives an error's category from its edit. The categories regroup the tags of the TOCFL Learner Corpus.</summary>
internal static class Categoriser
{
    private const string Complements = "到 完 好 起来 出 出来 来 去 下 下来 下去 住 成 开 掉 见 懂 上 起 走";

    // Folded. Where an edit touches words of two categories, the earlier one is the lesson.
    private static readonly (string Category, HashSet<string> Words)[] FunctionWords =
    [
        ("ba", Set("把")),
        ("bei", Set("被")),
        ("le", Set("了")),
        ("de-particle", Set("的 得 地")),
        ("causative", Set("让 使 令 使得")),
        ("comparison", Set("比")),
        ("negation", Set("不 没 没有 别")),
        ("aspect", Set("过 着")),
        ("plural", Set("们")),
        ("shi", Set("是")),
        ("you", Set("有")),
        ("sentence-particle", Set("吗 呢 吧 啊 呀 啦 嘛")),
        ("modal-verb", Set("会 能 要 想 可以 能够 应该 该 可 必须 愿意 可能 不会 不能")),
        ("time-phrase", Set("时 时候 的时候 以后 之后 后 以前 之前 前 后来 以来 时间 当时 现在 年 月 天 小时")),
        ("place-phrase", Set("在 上 里 中 下 里面 上面 那里 这里 那边 这边 那儿 这儿 内")),
        ("preposition", Set("对 给 跟 从 向 为 为了 以 于 用 由 离 往 对于 关于 当 替 随着")),
        ("conjunction", Set("而 而且 但 但是 可是 不过 所以 因为 因此 如果 虽然 和 与 及 或 或是 或者 还有 并 并且 然后 的话 不但 只要 即使 不管 无论")),
        ("determiner", Set("这 那 每 各 这个 那个 这些 那些 这种 那种 这样 那样 一些 有些 其他 别的 所有")),
        ("pronoun", Set("我 你 您 他 她 它 我们 你们 他们 她们 它们 自己 大家")),
        ("adverb", Set("就 都 也 才 还 又 再 很 太 真 真的 更 最 却 只 已经 一直 还是 比较 非常 这么 那么 越 多 先 常 常常")),
    ];

    private static readonly string[] Constructions = ["ba", "bei", "le", "causative", "comparison"];
    private static readonly HashSet<string> ComplementWords = Set(Complements);
    private static readonly HashSet<string> MeasureWords =
        Set("个 件 种 位 间 家 部 张 条 本 座 辆 台 次 场 份 些 门 项 段 篇 首 封 杯 双 栋 所 片 名 只 支 块 顿 句 节 堂 棵 颗 套 趟 遍 枝 朵 架 顶 幅 匹 艘");

    /// <param name="edit">Its replacement may be in either script.</param>
    public static string Of(AnalysedSentence sentence, Edit edit, CharacterTable characters)
    {
        var wrong = sentence.Folded[edit.Start..edit.End];
        var right = characters.Fold(edit.Replacement ?? "", Script.Traditional);
        return edit.Type switch
        {
            ErrorType.Spelling => OfSpelling(wrong, right, characters),
            ErrorType.Order => OfOrder(sentence, edit, right),
            _ => OfWords(sentence, edit, wrong, right),
        };
    }

    private static string OfSpelling(string wrong, string right, CharacterTable characters)
    {
        var likeness = wrong.Zip(right, characters.LikenessOf).FirstOrDefault(found => found != Likeness.None);
        return (wrong, right) switch
        {
            _ when wrong == right => "variant-character",
            ("的" or "得" or "地", "的" or "得" or "地") => "de-particle",
            ("他" or "她" or "它", "他" or "她" or "它") => "pronoun",
            ([var first, var second], _) when right == $"{second}{first}" => "swapped-characters",
            _ when (likeness & Likeness.SameSound) != 0 => "similar-sound",
            _ when (likeness & Likeness.Shape & ~Likeness.RadicalAndStrokes) != 0 => "similar-shape",
            _ when (likeness & Likeness.Sound) != 0 => "similar-sound",
            _ => "wrong-character",
        };
    }

    // The lesson is in the words that move: a function word at the head of either run, the shorter run first.
    private static string OfOrder(AnalysedSentence sentence, Edit edit, string right)
    {
        var wrong = sentence.Folded[edit.Start..edit.End];
        var pivot = right.Length == wrong.Length ? Math.Max((wrong + wrong).IndexOf(right, StringComparison.Ordinal), 0) : 0;
        (int Start, int End)[] runs = [(edit.Start + pivot, edit.End), (edit.Start, edit.Start + pivot)];
        return runs.Where(run => run.End > run.Start).OrderBy(run => run.End - run.Start)
            .Select(run => sentence.WordAt(run.Start))
            .Select(head => OfFunctionWord(head.Text) ?? (head.Text[0] == '在' ? "place-phrase" : OfTag(head.Tag)))
            .FirstOrDefault(category => category is "le" or "ba" or "comparison" or "negation" or "modal-verb" or "time-phrase"
                or "place-phrase" or "preposition" or "conjunction" or "adverb") ?? "word-order";
    }

    private static string OfWords(AnalysedSentence sentence, Edit edit, string wrong, string right)
    {
        var before = edit.Start > 0 ? sentence.WordAt(edit.Start - 1) : new Word(0, "", Word.PunctuationTag);
        var counted = edit.Start > 0 && "0一二两三四五六七八九十几这那每哪".Contains(sentence.Folded[edit.Start - 1], StringComparison.Ordinal);
        string[] words = [.. new[] { right, wrong }.Where(word => word.Length > 0)];
        bool Measures(string word) =>
            MeasureWords.Contains(word) ? counted || word == "个" : word is ['一', var unit] && MeasureWords.Contains($"{unit}");
        if (words.Length > 0 && words.All(Measures))
        {
            return "measure-word";
        }

        // 看 for 看到, or 到 missing after 看.
        var (shorter, longer) = wrong.Length < right.Length ? (wrong, right) : (right, wrong);
        if (longer.StartsWith(shorter, StringComparison.Ordinal) && ComplementWords.Contains(longer[shorter.Length..])
            && (shorter.Length == 0 ? before : sentence.WordAt(edit.Start)).Tag.StartsWith('v')
            && (shorter.Length > 0 || OfFunctionWord(before.Text) is null))
        {
            return "complement";
        }

        var categories = words.Select(word => OfFunctionWord(word) ?? (Segmenter.Cut(word) is [var only] ? OfTag(only.Tag) : null))
            .ToList();
        if (edit.Type != ErrorType.Selection)
        {
            return categories.FirstOrDefault() ?? "sentence-structure";
        }

        if (words.All(word => word is "的" or "得" or "地" or "之"))
        {
            return "de-particle";
        }

        // A replacement teaches a class of words only if it stays within the class, or touches a construction.
        return categories.Distinct().ToList() is [{ } shared] ? shared
            : categories.Contains("place-phrase") && categories.Contains("preposition") ? "preposition"
            : Constructions.FirstOrDefault(categories.Contains) ?? "word-choice";
    }

    private static string? OfFunctionWord(string word) => FunctionWords.FirstOrDefault(entry => entry.Words.Contains(word)).Category;

    private static string? OfTag(string tag) => tag switch
    {
        "d" => "adverb",
        "c" => "conjunction",
        "p" => "preposition",
        "t" => "time-phrase",
        "f" or "s" => "place-phrase",
        _ => null,
    };

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];
}
