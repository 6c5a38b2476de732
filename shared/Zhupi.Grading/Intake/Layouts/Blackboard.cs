using System.Text.RegularExpressions;
using Zhupi.Checking.Text;
using Zhupi.Grading.Intake.Documents;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Layouts;

/// <summary>
/// Blackboard's download: ASSIGNMENT_USER_attempt_TIME_FILE for each file, and for each attempt a receipt of that name without
/// FILE, which holds the learner's name, the grade and whatever was typed into the page.
/// </summary>
internal sealed partial class Blackboard
{
    private readonly Dictionary<string, Receipt> receipts = [];
    private readonly HashSet<string> attemptsWithFiles;

    /// <summary>For each folder, how all its names begin. Underscores stand in assignments and user names alike.</summary>
    private readonly Dictionary<string, string> assignments;

    public Blackboard(IEnumerable<string> paths)
    {
        var files = paths.Select(path => FileName().Match(path)).Where(match => match.Success).ToList();
        attemptsWithFiles = [.. files.Where(file => !file.Groups["receipt"].Success).Select(AttemptOf)];
        assignments = files.GroupBy(file => file.Groups["folder"].Value, file => file.Groups["stem"].Value).ToDictionary(
            folder => folder.Key,
            folder => folder.Aggregate((shared, stem) => shared[..shared.AsSpan().CommonPrefixLength(stem)]));
    }

    public static bool IsKnown(string path) => FileName().IsMatch(path);

    public static bool IsReceipt(string path) => FileName().Match(path).Groups["receipt"].Success;

    /// <summary>To be called for every receipt before any file is described.</summary>
    public void AddReceipt(string path, string text)
    {
        var (name, grade) = (NameLine().Match(text).Groups, GradeLine().Match(text).Groups);
        receipts[AttemptOf(FileName().Match(path))] = new(name["name"].Value, name["user"].Value, grade["grade"].Value);
    }

    /// <returns>The essay that was typed into the page; null if there is none, and the attempt's files speak for it.</returns>
    public RawEssay? EssayInReceipt(string path, string text)
    {
        var typed = HtmlPage.TextOf(Submission().Match(text.ReplaceLineEndings("\n")).Groups["text"].Value.Trim());
        return Han.Any(typed) && !NothingTyped().IsMatch(typed) ? new RawEssay(row: 1) { [Field.Text] = typed }
            : attemptsWithFiles.Contains(AttemptOf(FileName().Match(path))) ? null
            : new RawEssay(row: 1) { Fault = Message.Of("receipt.noEssay") };
    }

    /// <returns>False if the path is not one of Blackboard's.</returns>
    public bool TryDescribe(RawEssay essay, string path)
    {
        if (FileName().Match(path) is not { Success: true } file)
        {
            return false;
        }

        var (stem, receipt) = (file.Groups["stem"].Value, receipts.GetValueOrDefault(AttemptOf(file)));
        var cut = receipt is { User.Length: > 0 } && stem.EndsWith($"_{receipt.User}", StringComparison.Ordinal)
            ? stem.Length - receipt.User.Length - 1
            : assignments.GetValueOrDefault(file.Groups["folder"].Value, stem).LastIndexOf('_') is >= 0 and var shared ? shared
            : stem.IndexOf('_', StringComparison.Ordinal);
        (essay[Field.Title], essay[Field.LearnerId], essay[Field.Date]) = (stem[..cut], stem[(cut + 1)..], file.Groups["date"].Value);
        (essay[Field.LearnerName], essay[Field.TeacherScore]) = (receipt?.Name ?? "", receipt?.Grade ?? "");
        essay.LearnerFrom = Message.Of("from.layout", nameof(Blackboard));
        return true;
    }

    private static string AttemptOf(Match file) => file.Groups["attempt"].Value;

    [GeneratedRegex("""
        ^(?<attempt> (?<folder>(.*/)?) (?<stem>[^/]+_[^/]+?) _(attempt|尝试|嘗試)_ (?<date>[0-9]{4}-[0-9]{2}-[0-9]{2}) (-[0-9]{2}){3} )
        ( (?<receipt>\.txt) | _.+ )$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex FileName();

    [GeneratedRegex(@"\A[^:：\r\n]{1,20}[:：] *(?<name>[^\r\n]{1,200}?) *\((?<user>[^()\r\n]{1,200})\) *[\r\n]")]
    private static partial Regex NameLine();

    [GeneratedRegex(@"^(Current (Grade|Mark)|目前成績|当前成绩)[:：] *(?<grade>[0-9][^\r\n]{0,20})", RegexOptions.Multiline)]
    private static partial Regex GradeLine();

    /// <summary>The first section under a label of its own, up to that of the comments. Labels follow the site's language.</summary>
    [GeneratedRegex(
        @"\n\n[^\n]{1,30}[:：] *\n(?<text>.*?)(\n\n(Comments|Files|评论|注释|评语|文件|備註|註解|意見|評論|檔案)[:：] *\n|\z)", RegexOptions.Singleline)]
    private static partial Regex Submission();

    [GeneratedRegex("^此(作业|作業).{0,4}[没沒]有.{0,12}提交.{0,10}$|^[没沒]有.{0,12}提交.{0,6}(文本|文字).{0,6}$")]
    private static partial Regex NothingTyped();

    private sealed record Receipt(string Name, string User, string Grade);
}
