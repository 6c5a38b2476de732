using Zhupi.Checking.Analysing;

namespace Zhupi.Checking.Explaining;

/// <summary>Says which words move before which, and by what rule of order, where one applies.</summary>
internal static class OrderReasons
{
    private static readonly LocalizedText Description = new("a description stands before its noun", "修飾語要放在名詞前面", "修饰语要放在名词前面");
    private static readonly LocalizedText Object = new("the object follows its verb", "賓語要放在動詞後面", "宾语要放在动词后面");

    /// <summary>Null unless the edit makes two runs of characters change places.</summary>
    public static LocalizedText? Find(AnalysedSentence sentence, Edit edit, Category category)
    {
        var written = sentence.Written[edit.Start..edit.End];
        var pivot = edit.Replacement?.Length == written.Length
            ? (written + written).IndexOf(edit.Replacement, StringComparison.Ordinal)
            : 0;
        if (pivot <= 0)
        {
            return null;
        }

        var (first, second) = (written[pivot..], written[..pivot]);
        var move = new LocalizedText($"“{first}” comes before “{second}”", $"「{first}」要放在「{second}」前面", $"“{first}”要放在“{second}”前面");
        var rule = category.Id == "word-order" ? RuleOf(sentence, edit, edit.Start + pivot) : category.ReasonFor(ErrorType.Order);
        return rule is null ? move : new(
            $"{move.English}, as {rule.English}",
            $"{move.TraditionalChinese}，因為{rule.TraditionalChinese}",
            $"{move.SimplifiedChinese}，因为{rule.SimplifiedChinese}");
    }

    private static LocalizedText? RuleOf(AnalysedSentence sentence, Edit edit, int pivot) =>
        (Moved: sentence.WordAt(edit.End - 1), Passed: sentence.WordAt(pivot - 1)) switch
        {
            ({ Text: "的" }, { Tag: ['n', ..] }) when edit.End - pivot > 1 => Description,
            ({ Tag: "v", Text: not ("是" or "有") }, { Tag: "n" }) when sentence.WordAt(edit.Start).Tag[0] is not ('v' or 'p') => Object,
            _ => null,
        };
}
