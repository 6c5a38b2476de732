using System.IO.Compression;
using System.Text;
using static Zhupi.Grading.Tests.Intake.OfficeFiles;

namespace Zhupi.Grading.Tests.Intake;

public class DocumentTests
{
    [Theory]
    [InlineData("<w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:tab/><w:t>我</w:t><w:br/></w:r><w:r><w:t>好</w:t></w:r>", "\t我\n好")]
    [InlineData("<w:r><w:ruby><w:rt><w:r><w:t>hǎo</w:t></w:r></w:rt><w:rubyBase><w:r><w:t>好</w:t></w:r></w:rubyBase></w:ruby></w:r>", "好")]
    [InlineData(@"<w:r><w:instrText>EQ \o\ad(\s\up 9(hǎo),</w:instrText><w:instrText>好)</w:instrText><w:fldChar/></w:r>", "好")]
    [InlineData("<mc:AlternateContent><mc:Choice><w:t>好</w:t></mc:Choice><mc:Fallback><w:t>好</w:t></mc:Fallback></mc:AlternateContent>",
        "好")]
    public void A_Word_document_gives_the_text_that_its_writer_sees(string paragraph, string text) =>
        Assert.Equal(text, Batch.Read("a.docx", Docx($"<w:p>{paragraph}</w:p><w:p/>")).Clean.Single().Text);

    [Fact]
    public void A_link_whose_address_is_malformed_hides_no_essay()
    {
        const string Links = """
            <Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>
            <Relationship Id='r0' Target='mailto:a@b c@d' TargetMode='External'
                Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/hyperlink'/></Relationships>
            """;
        using var plain = new ZipArchive(new MemoryStream(Docx(Paragraphs("我很好"))));
        var linked = plain.Entries.Select(part =>
            (part.FullName, part.Name == "document.xml.rels" ? Links : new StreamReader(part.Open()).ReadToEnd()));

        Assert.Equal("我很好", Batch.Read("a.docx", Batch.Zip([.. linked])).Clean.Single().Text);
    }

    [Fact]
    public void Squared_paper_reads_as_running_text()
    {
        var squares = string.Concat("我很好".Select(character => $"<w:tc>{Paragraphs($"{character}")}</w:tc>"));

        Assert.Equal("我很好", Batch.Read("a.docx", Docx($"<w:tbl><w:tr>{squares}</w:tr></w:tbl>")).Clean.Single().Text);
    }

    [Fact]
    public void Tracked_changes_are_accepted_and_told()
    {
        var batch = Batch.Read(
            "a.docx", Docx("<w:p><w:del><w:r><w:delText>心</w:delText></w:r></w:del><w:ins><w:r><w:t>興</w:t></w:r></w:ins></w:p>"));

        Assert.Equal("興", batch.Essays.Single().Text);
        Assert.Contains("tracked changes", batch.Warnings.Single().Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a.csv", "%PDF-1.7", "PDF")]
    [InlineData("a.jpg", "\u00FF\u00D8\u00FF\u00E0", "photo")]
    [InlineData("a", "\0\0\0\u0018ftypheic", "photo")]
    [InlineData("a.rar", "Rar!\u001A\u0007", "Unpack")]
    [InlineData("a.doc", @"{\rtf1", "Rich Text")]
    [InlineData("a.xls", "<html><table>", "web page")]
    [InlineData("a.py", "print()", @"\.py are not read")]
    public void A_file_of_another_kind_is_told_why_it_cannot_be_read(string name, string start, string reason) =>
        Assert.Matches(reason, Batch.Refusal(name, Encoding.Latin1.GetBytes(start)));

    [Theory]
    [InlineData("Index/Document.iwa", "Numbers")]
    [InlineData("META-INF/manifest.xml", "OpenDocument")]
    public void So_is_a_package_of_another_kind(string part, string reason) =>
        Assert.Matches(reason, Batch.Refusal("a", Batch.Zip((part, ""))));

    [Theory]
    [InlineData("a.doc", "old Word")]
    [InlineData("a.xlsx", "password")]
    public void So_is_an_old_Office_container_with_no_workbook(string name, string reason)
    {
        var file = XlsWriter.Write([]);
        file[file.AsSpan().IndexOf(Encoding.Unicode.GetBytes("Workbook"))] = (byte)'X';

        Assert.Matches(reason, Batch.Refusal(name, file));
    }
}
