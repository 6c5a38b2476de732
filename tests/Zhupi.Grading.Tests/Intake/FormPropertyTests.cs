using System.IO.Compression;
using CsCheck;
using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Tests.Intake;

public class FormPropertyTests
{
    private static readonly Gen<Func<byte[], byte[]>> Damage =
        from kind in Gen.Int[0, 3]
        from place in Gen.Double[0, 1]
        from noise in Gen.Byte.Array[1, 8]
        select (Func<byte[], byte[]>)(bytes => Damaged(bytes, kind, (int)(place * (bytes.Length - 1)), noise));

    [Theory]
    [MemberData(nameof(Forms.Names), MemberType = typeof(Forms))]
    public void A_batch_reads_back_the_same_from_every_form(string name)
    {
        foreach (var essays in Forms.Batches.Seeded(25))
        {
            Assert.Equal(essays, Batch.Read(name, Forms.Writers[name](essays)).Clean.Select(WithoutPlace));
        }
    }

    [Theory(Timeout = 300_000)]
    [MemberData(nameof(Forms.Names), MemberType = typeof(Forms))]
    public async Task Damaged_bytes_give_essays_or_a_message(string name) => await Task.Run(() =>
    {
        foreach (var (essays, damage) in Gen.Select(Forms.Batches, Damage).Seeded(60))
        {
            var texts = TextsOrMessage(name, damage(Forms.Writers[name](essays)));
            if (Path.GetExtension(name) is ".zip" or ".xlsx" or ".ods")
            {
                // These have checksums, so whatever is read from them must be right.
                Assert.Empty(texts.Except(essays.Select(essay => essay.Text)));
            }
        }
    });

    [Fact(Timeout = 300_000)]
    public async Task So_does_damage_that_no_checksum_catches() => await Task.Run(() =>
    {
        foreach (var (essays, damage, part) in Gen.Select(Forms.Batches, Damage, Gen.Int[0, 1000]).Seeded(150))
        {
            TextsOrMessage("a.xls", damage(Batch.ExamXls()));
            TextsOrMessage("a.xlsx", Repacked(Forms.Writers["book.xlsx"](essays), part, damage));
            TextsOrMessage("a.docx", Repacked(OfficeFiles.Docx(OfficeFiles.Paragraphs(essays[0].Text)), part, damage));
            TextsOrMessage("a.ods", Repacked(Forms.Writers["book.ods"](essays), part, damage));
            TextsOrMessage("a.odt", Repacked(OpenDocumentFiles.Odt(OpenDocumentFiles.Paragraphs(essays[0].Text)), part, damage));
            TextsOrMessage("a.pdf", damage(PdfFile.Of(PdfFile.Line(essays[0].Text, 30, 700))));
            TextsOrMessage("a.html", damage(Batch.Bytes($"<html><table><tr><td>學號<td>作文<tr><td>1<td><p>{essays[0].Text}</p></table>")));
        }
    });

    [Fact]
    public void Records_that_straddle_the_readers_blocks_are_whole()
    {
        Essay[] essays =
            [.. Forms.Batches.Seeded(400).SelectMany(batch => batch).Select((essay, index) => essay with { EssayId = $"{index}" })];
        foreach (var (name, write) in Forms.Writers.Where(form => Path.GetExtension(form.Key) is not (".zip" or ".xls")))
        {
            Assert.Equal(essays, Batch.Read(name, write(essays)).Clean.Select(WithoutPlace));
        }
    }

    private static IEnumerable<string> TextsOrMessage(string name, byte[] file)
    {
        try
        {
            var batch = Batch.Read(name, file);
            Assert.True(batch.Essays.Count + batch.Rejected.Count > 0);
            return batch.Texts;
        }
        catch (UnreadableBatchException refusal)
        {
            Assert.StartsWith($"{name}: ", refusal.Message, StringComparison.Ordinal);
            return [];
        }
    }

    private static byte[] Repacked(byte[] package, int part, Func<byte[], byte[]> damage)
    {
        using var zip = new ZipArchive(new MemoryStream(package));
        var parts = zip.Entries.Select(entry => (entry.FullName, Content: Batch.Bytes(new StreamReader(entry.Open()).ReadToEnd())))
            .ToArray();
        parts[part % parts.Length].Content = damage(parts[part % parts.Length].Content);
        return Batch.Zip(parts);
    }

    private static Essay WithoutPlace(Essay essay) => essay with { Source = "", Row = 0 };

    private static byte[] Damaged(byte[] bytes, int kind, int at, byte[] noise) => kind switch
    {
        0 => bytes[..at],
        1 => [.. bytes[..at], .. noise, .. bytes[at..]],
        2 => [.. bytes[..at], .. bytes.Skip(at + noise.Length)],
        _ => [.. bytes[..at], .. noise, .. bytes.Skip(at + noise.Length)],
    };
}
