using Zhupi.Checking;
using Zhupi.Checking.Analysing;

namespace Zhupi.Grading.Usage;

/// <summary>How often an essay has 一 + classifier, which Mochizuki et al. found English speakers to overuse and Japanese to omit.</summary>
/// <param name="Uses">With any classifier of nouns, where 一 works like an article.</param>
/// <param name="YiGe">Every 一個, which is what the paper counts.</param>
internal readonly record struct OneClassifierUses(int Uses, int YiGe)
{
    // In both scripts, since findings keep the writer's. Measures of time and action (天, 次, 下) and 點 and 些 are not among them.
    private const string Classifiers =
        "個个位名隻只條条張张本件家間间所座棟栋輛辆台臺部支枝把雙双對对套份封篇首句段場场種种類类杯瓶碗盤盘包盒塊块片顆颗粒棵朵頭头匹頓顿門门堂節节項项群幅架艘通則则";

    // After these, 一 is a numeral or part of a determiner: 十一個, 第一個, 每一個.
    private const string NotArticleAfter = "第每这那哪同另唯某任何十百零万之期拜周";

    public static OneClassifierUses Count(IEnumerable<AnalysedSentence> sentences)
    {
        var (uses, yiGe) = (0, 0);
        foreach (var text in sentences.Select(sentence => sentence.Folded))
        {
            for (var at = text.IndexOf('一'); at >= 0; at = text.IndexOf('一', at + 1))
            {
                uses += Opens(text.AsSpan(at)) && (at == 0 || !NotArticleAfter.Contains(text[at - 1])) ? 1 : 0;
                yiGe += text.AsSpan(at).StartsWith("一个") ? 1 : 0;
            }
        }

        return new OneClassifierUses(uses, yiGe);
    }

    public static bool IsDeletedBy(Finding finding) => finding.Type == ErrorType.Redundant && Opens(finding.Original);

    public static bool IsInsertedBy(Finding finding) => finding is { Type: ErrorType.Missing, Suggestions: [var fix, ..] } && Opens(fix);

    private static bool Opens(ReadOnlySpan<char> text) => text is ['一', var next, ..] && Classifiers.Contains(next);
}
