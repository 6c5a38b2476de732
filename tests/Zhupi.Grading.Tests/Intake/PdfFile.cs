using System.IO.Compression;
using System.Text;

namespace Zhupi.Grading.Tests.Intake;

/// <summary>Writes a PDF whose font has no glyphs, only the map back to characters that a word processor adds.</summary>
internal static class PdfFile
{
    public const string Picture = "q 400 0 0 600 50 50 cm /Scan Do Q";

    private const string ToUnicode = "/CIDInit /ProcSet findresource begin 12 dict begin begincmap /CMapName /Map def "
        + "1 begincodespacerange <0000> <FFFF> endcodespacerange";

    /// <summary>Each character is as wide as the text is large.</summary>
    public static string Line(string text, int x, int y, int size = 20) =>
        $"BT /Font {size} Tf {x} {y} Td <{Convert.ToHexString(Encoding.BigEndianUnicode.GetBytes(text))}> Tj ET\n";

    /// <param name="pages">What each draws.</param>
    public static byte[] Of(params string[] pages)
    {
        var codes = pages.SelectMany(page => page.Split('<').Skip(1)).SelectMany(hex => hex.Split('>')[0].Chunk(4))
            .Select(code => new string(code)).Distinct().ToList();
        var map = string.Concat(codes.Select(code => $"<{code}> <{code}>\n"));
        List<string> objects =
        [
            "<< /Type /Catalog /Pages 2 0 R >>",
            $"<< /Type /Pages /Count {pages.Length} /Kids [{string.Concat(pages.Select((_, index) => $"{7 + (2 * index)} 0 R "))}] >>",
            "<< /Type /Font /Subtype /Type0 /BaseFont /Song /Encoding /Identity-H /DescendantFonts [4 0 R] /ToUnicode 5 0 R >>",
            "<< /Type /Font /Subtype /CIDFontType2 /BaseFont /Song /DW 1000 "
                + "/CIDSystemInfo << /Registry (Adobe) /Ordering (Identity) /Supplement 0 >> "
                + "/FontDescriptor << /Type /FontDescriptor /FontName /Song /Flags 4 /FontBBox [0 0 1000 1000] >> >>",
            Stream($"{ToUnicode} {codes.Count} beginbfchar\n{map}endbfchar endcmap end end"),
            Stream("x", "/Type /XObject /Subtype /Image /Width 1 /Height 1 /ColorSpace /DeviceGray /BitsPerComponent 8"),
        ];
        foreach (var page in pages)
        {
            objects.Add($"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 300 800] /Contents {objects.Count + 2} 0 R "
                + "/Resources << /Font << /Font 3 0 R >> /XObject << /Scan 6 0 R >> >> >>");
            objects.Add(Stream(page));
        }

        var (file, offsets) = ("%PDF-1.4\n", "");
        foreach (var (index, content) in objects.Index())
        {
            (offsets, file) = ($"{offsets}{file.Length:D10} 00000 n \n", $"{file}{index + 1} 0 obj\n{content}\nendobj\n");
        }

        return Encoding.Latin1.GetBytes($"{file}xref\n0 {objects.Count + 1}\n0000000000 65535 f \n{offsets}"
            + $"trailer\n<< /Size {objects.Count + 1} /Root 1 0 R >>\nstartxref\n{file.Length}\n%%EOF\n");
    }

    private static string Stream(string content, string entries = "")
    {
        var packed = new MemoryStream();
        using (var zlib = new ZLibStream(packed, CompressionLevel.Fastest))
        {
            zlib.Write(Encoding.Latin1.GetBytes(content));
        }

        var bytes = Encoding.Latin1.GetString(packed.ToArray());
        return $"<< {entries} /Filter /FlateDecode /Length {bytes.Length} >>\nstream\n{bytes}\nendstream";
    }
}
