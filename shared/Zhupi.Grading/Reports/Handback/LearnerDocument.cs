using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using Zhupi.Checking;
using Zhupi.Checking.Explaining;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Grading.Intake;
using Script = Zhupi.Checking.Text.Script;

namespace Zhupi.Grading.Reports.Handback;

/// <summary>One learner's Word file. Each essay starts a page, and ends with the teacher's grade and comment.</summary>
internal sealed class LearnerDocument(HandbackKind kind, Language language)
{
    private readonly CharacterTable characters = CheckerModel.Default.Folder.Part<CharacterTable>();
    private readonly Body body = new();
    private readonly Comments comments = new();
    private int ids;

    private bool IsChinese => language != Language.English;

    public static byte[] Write(IReadOnlyList<ReturnedEssay> essays, HandbackKind kind, Language language)
    {
        var document = new LearnerDocument(kind, language);
        foreach (var essay in essays)
        {
            document.AddHeading(essay);
            document.AddText(essay);
            document.AddVerdict(essay);
        }

        return document.Package(essays[0].Essay.Text);
    }

    private void AddHeading(ReturnedEssay returned)
    {
        var essay = returned.Essay;
        var title = WordText.Paragraph(WordStyles.Title, Runs(essay.Title ?? Say("untitled")));
        title.ParagraphProperties!.PageBreakBefore = body.HasChildren ? new() : null;
        var learner = essay.LearnerId == Essay.Unknown ? essay.EssayId : essay.LearnerId;
        string?[] particulars = [essay.LearnerName, learner, essay.Class, returned.Batch, $"{essay.Date:yyyy-MM-dd}"];
        body.Append(
            title,
            WordText.Paragraph(WordStyles.Normal, Runs(string.Join(" · ", particulars.Where(each => each is [_, ..]).Distinct()))),
            WordText.Paragraph(WordStyles.Aside, Runs(Say(returned.Marks.Count == 0 ? "unmarked" : kind.ToId()))));
        if (!returned.IsReviewed)
        {
            body.Append(WordText.Paragraph(WordStyles.Aside, Runs(Say("unreviewed"))));
        }
    }

    private void AddText(ReturnedEssay essay)
    {
        var author = essay.IsReviewed ? Say("teacher") : "Zhupi";
        body.Append(new TrackedEssay(WordStyles.EssayIn(characters.ScriptOf(essay.Essay.Text)), author, NextId).Write(essay, AddComment));

        string AddComment(string text)
        {
            var id = NextId();
            comments.Append(new Comment(WordText.Paragraphs(text, WordStyles.Margin, IsChinese)) { Id = id, Author = author });
            return id;
        }
    }

    private void AddVerdict(ReturnedEssay essay)
    {
        if (!string.IsNullOrWhiteSpace(essay.Grade))
        {
            body.Append(WordText.Paragraph(WordStyles.Label, Runs(Say("grade", essay.Grade))));
        }

        if (!string.IsNullOrWhiteSpace(essay.Comment))
        {
            body.Append(WordText.Paragraph(WordStyles.Label, Runs(Say("comment"))));
            body.Append(WordText.Paragraphs(essay.Comment, WordStyles.Normal, IsChinese));
        }
    }

    /// <param name="sample">Decides the script of the Chinese that an English margin quotes.</param>
    private byte[] Package(string sample)
    {
        // A4, with margins of an inch.
        body.Append(new SectionProperties(
            new PageSize { Width = 11906, Height = 16838 },
            new PageMargin { Top = 1440, Right = 1440, Bottom = 1440, Left = 1440, Header = 720, Footer = 720, Gutter = 0 }));
        var script = language switch
        {
            Language.TraditionalChinese => Script.Traditional,
            Language.SimplifiedChinese => Script.Simplified,
            _ => characters.ScriptOf(sample),
        };

        // Without this, Word opens the file as one of Word 2007.
        var mode = new CompatibilitySetting
        {
            Name = CompatSettingNameValues.CompatibilityMode,
            Uri = "http://schemas.microsoft.com/office/word",
            Val = "15",
        };
        using var file = new MemoryStream();
        using (var package = WordprocessingDocument.Create(file, WordprocessingDocumentType.Document))
        {
            var main = package.AddMainDocumentPart();
            main.Document = new Document(body);
            main.AddNewPart<StyleDefinitionsPart>().Styles = WordStyles.Of(script);
            main.AddNewPart<DocumentSettingsPart>().Settings = new Settings(new Compatibility(mode));
            main.AddNewPart<WordprocessingCommentsPart>().Comments = comments;
        }

        return file.ToArray();
    }

    private IEnumerable<Run> Runs(string text) => WordText.Runs(text.ReplaceLineEndings(" "), IsChinese);

    private string Say(string id, params object[] values) => ReturnedEssay.Words.Format(id, language, values);

    private string NextId() => $"{ids++}";
}
