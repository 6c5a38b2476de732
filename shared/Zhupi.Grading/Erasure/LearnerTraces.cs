using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Erasure;

/// <summary>What a batch holds of one learner: essays, and the rejections and warnings that concern or name them.</summary>
internal sealed class LearnerTraces(string learnerId)
{
    private readonly string owner = Remark.OwnerOf(learnerId);
    private readonly HashSet<string> names = learnerId == Essay.Unknown ? [] : [learnerId];
    private readonly HashSet<(string Source, int Row)> rows = [];
    private readonly HashSet<string> files = [];
    private readonly HashSet<string> othersFiles = [];
    private readonly List<Remark> remarks = [];

    /// <summary>Whether anything that was added is the learner's.</summary>
    public bool Exist => rows.Count > 0 || remarks.Exists(Include);

    /// <summary>The whole batch must be added before anything is asked.</summary>
    public LearnerTraces Add(IEnumerable<BatchItem> items)
    {
        foreach (var item in items)
        {
            if (IsOwn(item))
            {
                rows.Add((item.Source, item.Row));
                files.Add(item.Source);
                names.UnionWith(item is Essay { LearnerName: { } name } ? [name] : []);
            }
            else if (item is Essay or Remark { Owner: not null })
            {
                othersFiles.Add(item.Source);
            }

            remarks.AddRange(item is Remark remark ? [remark] : []);
        }

        return this;
    }

    public bool Include(BatchItem item) => IsOwn(item) || (item is Remark remark && (rows.Contains((remark.Source, remark.Row))
        || IsOwnFile(remark.Source)
        || files.Any(file => IsOwnFile(file) && Mentions(remark.Reason, file))));

    private bool IsOwn(BatchItem item) => item is Essay essay ? essay.LearnerId == learnerId : (item as Remark)?.Owner == owner;

    // A file that could not be read, such as a photo, gives no learner. Its path is all that there is to go by.
    private bool IsOwnFile(string source) =>
        !othersFiles.Contains(source) && (files.Contains(source) || names.Any(name => Mentions(source, name)));

    /// <summary>S1 is not in S12, but 小明 is in 小明的作文.</summary>
    private static bool Mentions(string text, string name)
    {
        bool RunsOn(int inside, int outside) =>
            outside >= 0 && outside < text.Length && char.IsAsciiLetterOrDigit(text[inside]) && char.IsAsciiLetterOrDigit(text[outside]);
        return Enumerable.Range(0, text.Length).Any(start => text.AsSpan(start).StartsWith(name, StringComparison.Ordinal)
            && !RunsOn(start, start - 1) && !RunsOn(start + name.Length - 1, start + name.Length));
    }
}
