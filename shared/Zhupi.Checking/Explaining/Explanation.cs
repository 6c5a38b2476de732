using Zhupi.Checking.Text;

namespace Zhupi.Checking.Explaining;

/// <summary>Words a finding as one sentence: what to change, and why. It needs only the finding, which may be a stored one.</summary>
internal static class Explanation
{
    public static string Of(Finding finding, Language language)
    {
        var was = VisibleText.Quote(finding.Original);
        var (colon, semicolon, stop) = language == Language.English ? (": ", "; ", ".") : ("：", "；", "。");
        var reason = string.Join(semicolon, ReasonsOf(finding, was).Select(text => text.In(language).TrimEnd('.', '。')));
        return ChangeOf(finding, was).In(language) + (reason.Length == 0 ? "" : colon + reason) + stop;
    }

    // The most particular that there is: a rule's, the one found for this place, the notes on its words, or its category's.
    private static List<LocalizedText> ReasonsOf(Finding finding, string was)
    {
        var category = Category.All.GetValueOrDefault(finding.Category);
        var notes = category?.NotesOnChange(finding.Type, was, finding.Suggestions is [var fix, ..] ? fix : null) ?? [];
        return finding switch
        {
            // A rule can say that the measure word is wrong, but not what each of the two counts.
            { RuleMessage: { } message, Category: "measure-word", Type: ErrorType.Selection } => [message, .. notes],
            { RuleMessage: { } message } => [message],
            { Reason: { } reason } => [reason],
            _ when notes.Count > 0 || category is null => notes,
            { Suggestions: [], Type: ErrorType.Selection or ErrorType.Spelling } =>
                [new("it may not be the right word here", "這裡的用字可能不恰當", "这里的用字可能不恰当")],
            _ => [category.ReasonFor(finding.Type)],
        };
    }

    private static LocalizedText ChangeOf(Finding finding, string was) => (finding.Type, finding.Suggestions) switch
    {
        (ErrorType.Redundant, _) => new($"Delete “{was}”", $"刪去「{was}」", $"删去“{was}”"),
        (ErrorType.Missing, [var fix, ..]) => new($"Add “{fix}”", $"加上「{fix}」", $"加上“{fix}”"),
        (ErrorType.Missing, _) => new("Add a word here", "這裡要加一個詞", "这里要加一个词"),
        (ErrorType.Spelling, [var fix, ..]) => new($"Write “{fix}” for “{was}”", $"「{was}」應寫作「{fix}」", $"“{was}”应写作“{fix}”"),
        (ErrorType.Order, [var fix, ..]) => new($"Reorder “{was}” as “{fix}”", $"「{was}」應調整為「{fix}」", $"“{was}”应调整为“{fix}”"),
        (ErrorType.Order, _) => new($"Reorder “{was}”", $"調整「{was}」的語序", $"调整“{was}”的语序"),
        (_, [var fix, ..]) => new($"Use “{fix}” instead of “{was}”", $"「{was}」宜改為「{fix}」", $"“{was}”宜改为“{fix}”"),
        _ => new($"Look again at “{was}”", $"請再斟酌「{was}」", $"请再斟酌“{was}”"),
    };
}
