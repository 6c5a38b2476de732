using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;

namespace Zhupi.Grading.Reports.Handback;

/// <summary>An essay as Word's paragraphs: as written if its tracked changes are rejected, and corrected if accepted.</summary>
/// <param name="nextId">Changes and comments share one series of ids in a document.</param>
internal sealed class TrackedEssay(string style, string author, Func<string> nextId)
{
    private readonly List<Paragraph> paragraphs = [WordText.Paragraph(style)];

    private enum Change
    {
        None,
        Underline,
        Delete,
        Insert,
    }

    /// <param name="comment">Writes a comment in the margin, and returns its id.</param>
    public List<Paragraph> Write(ReturnedEssay essay, Func<string, string> comment)
    {
        var (text, written) = (essay.Essay.Text, 0);
        foreach (var mark in essay.Marks)
        {
            var id = comment(mark.Margin);
            Add(text[written..mark.Offset], Change.None);
            paragraphs[^1].Append(new CommentRangeStart { Id = id });
            Add(text.Substring(mark.Offset, mark.Length), mark.Correction is null ? Change.Underline : Change.Delete);
            Add(mark.Correction ?? "", Change.Insert);
            paragraphs[^1].Append(new CommentRangeEnd { Id = id }, new Run(new CommentReference { Id = id }));
            written = mark.Offset + mark.Length;
        }

        Add(text[written..], Change.None);
        return paragraphs;
    }

    private void Add(string text, Change change)
    {
        foreach (var line in WordText.Lines(text))
        {
            var runs = WordText.Runs(line, isChinese: true, change == Change.Underline ? WordStyles.Place : null, change == Change.Delete);
            paragraphs[^1].Append(change switch
            {
                Change.Delete => runs.Select(run => new DeletedRun(run) { Id = nextId(), Author = author }),
                Change.Insert => runs.Select(run => new InsertedRun(run) { Id = nextId(), Author = author }),
                _ => runs.AsEnumerable<OpenXmlElement>(),
            });
            if (line.EndsWith('\n'))
            {
                EndParagraph(change);
            }
        }
    }

    // A line break is tracked on the paragraph that it ends.
    private void EndParagraph(Change change)
    {
        paragraphs[^1].ParagraphProperties!.ParagraphMarkRunProperties = change switch
        {
            Change.Delete => new(new Deleted { Id = nextId(), Author = author }),
            Change.Insert => new(new Inserted { Id = nextId(), Author = author }),
            _ => null,
        };
        paragraphs.Add(WordText.Paragraph(style));
    }
}
