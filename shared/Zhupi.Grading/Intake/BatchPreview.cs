using Zhupi.Grading.Intake.Tables;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake;

/// <summary>An essay, and how it came to be read so. Only a preview is told of it.</summary>
/// <param name="LearnerFrom">The column, or the part of the path, that named the learner.</param>
/// <param name="Column">The header over the essay, in a table.</param>
internal sealed record EssayOrigin(Essay Essay, Message? LearnerFrom, string? Column) : BatchItem(Essay.Source, Essay.Row);

/// <summary>A batch as it would be read, for a user to look over before anything is stored or graded.</summary>
internal sealed class BatchPreview
{
    private readonly HashSet<string> learners = [];

    private BatchPreview()
    {
    }

    /// <summary>The first of them, each with only the start of its text.</summary>
    public List<(EssayOrigin Origin, int Characters)> Essays { get; } = [];

    public int EssayCount { get; private set; }

    public int LearnerCount => learners.Count;

    public List<Remark> Remarks { get; } = [];

    /// <summary>Of all its tables.</summary>
    public List<ColumnChoice> Columns { get; } = [];

    /// <summary>Why the batch would be refused. Its columns may be known all the same, and choosing one may be the cure.</summary>
    public UnreadableBatchException? Refusal { get; private set; }

    public static BatchPreview Read(Stream content, string fileName, IntakeContext context, int mostEssays = int.MaxValue)
    {
        var preview = new BatchPreview();
        try
        {
            foreach (var item in new BatchWalk(context).Read(content, fileName))
            {
                preview.Add(item, mostEssays);
            }

            return preview;
        }
        catch (UnreadableBatchException refusal)
        {
            var refused = new BatchPreview { Refusal = refusal };
            refused.Columns.AddRange(preview.Columns);
            return refused;
        }
    }

    private void Add(BatchItem item, int mostEssays)
    {
        const int Shown = 12;
        switch (item)
        {
            case EssayOrigin { Essay: var essay } origin:
                learners.UnionWith(essay.LearnerId == Essay.Unknown ? [] : [essay.LearnerId]);
                if (++EssayCount <= mostEssays)
                {
                    var start = Clipping.Start(essay.Text.Trim().ReplaceLineEndings(" "), Shown);
                    Essays.Add((origin with { Essay = essay with { Text = start } }, EssayText.CountCharacters(essay.Text)));
                }

                break;
            case Remark remark:
                Remarks.Add(remark);
                break;
            case TableColumns table:
                Columns.AddRange([.. table.Columns.ExceptBy(Columns.Select(known => known.Value), column => column.Value)]);
                break;
        }
    }
}
