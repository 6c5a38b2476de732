using System.Text;
using Zhupi.Grading.Intake.Archives;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake;

/// <summary>The kinds of file that teachers send and Zhupi cannot read, each with what to do instead.</summary>
internal static class ForeignFormats
{
    private static readonly Message Picture = Message.Of("format.picture");
    private static readonly Message Archive = Message.Of("format.archive");

    /// <summary>Each signature is a file's first bytes, as Latin-1.</summary>
    private static readonly (int Offset, string Signature, Message Reason)[] Signatures =
    [
        (0, "\u00FF\u00D8\u00FF", Picture),
        (0, "\u0089PNG", Picture),
        (0, "GIF8", Picture),
        (0, "II*\0", Picture),
        (0, "MM\0*", Picture),
        (8, "WEBPVP8", Picture),
        (4, "ftyphei", Picture),
        (4, "ftypmif", Picture),
        (4, "ftypavif", Picture),
        (0, "Rar!\u001A", Archive),
        (0, "7z\u00BC\u00AF", Archive),
        (0, "\u001F\u008B", Archive),
        (257, "ustar", Archive),
        (0, @"{\rtf", Message.Of("format.richText")),
    ];

    public static Message? OfBytes(byte[] start)
    {
        var text = Encoding.Latin1.GetString(start);
        return Array.Find(Signatures, known => text.AsSpan(Math.Min(known.Offset, text.Length)).StartsWith(known.Signature)).Reason;
    }

    public static Message? OfZip(Zip zip) =>
        zip.Find("Index/Document.iwa") is not null ? Message.Of("format.apple")
        : zip.Find("xl/workbook.bin") is not null ? Message.Of("format.binaryWorkbook")
        : zip.Find("ppt/presentation.xml") is not null ? Message.Of("format.presentation")
        : null;

    /// <summary>Of an old Office container with no workbook in it. Office also wraps a file in one to lock it.</summary>
    public static UnreadableFileException OfCompoundFile(string extension) => extension switch
    {
        ".xlsx" or ".docx" => UnreadableFileException.Locked(),
        ".xls" or ".et" => UnreadableFileException.Damaged(),
        _ => new(Message.Of("format.oldWord")),
    };

    /// <summary>Of text that is no table, in a file whose name does not promise an essay.</summary>
    public static Message OfText(string extension) => extension switch
    {
        ".jpg" or ".jpeg" or ".png" or ".heic" or ".bmp" => Picture,
        ".docx" or ".odt" or ".ods" or ".pdf" or ".zip" => UnreadableFileException.Damage,
        _ => Message.Of("format.other", extension),
    };
}
