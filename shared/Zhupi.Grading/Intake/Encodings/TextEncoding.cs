using System.Text;
using Zhupi.Grading.Intake.Values;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Encodings;

/// <summary>An encoding in its widest variety: GB2312 is read as GB18030, EUC-KR as Windows writes it, Big5 as Hong Kong does.</summary>
internal sealed record TextEncoding(string Name, int CodePage)
{
    private static readonly DecoderReplacementFallback MarkDamage = new("\uFFFD");

    static TextEncoding() => RegisterCodePages();

    public static TextEncoding Utf8 { get; } = new("utf-8", 65001);

    public static TextEncoding Utf16 { get; } = new("utf-16", 1200);

    public static TextEncoding Utf16BigEndian { get; } = new("utf-16be", 1201);

    public static TextEncoding Gb18030 { get; } = new("gb18030", 54936);

    public static TextEncoding Big5 { get; } = new("big5", 950);

    public static TextEncoding ShiftJis { get; } = new("shift_jis", 932);

    public static TextEncoding EucKr { get; } = new("euc-kr", 949);

    public static TextEncoding Western { get; } = new("windows-1252", 1252);

    /// <summary>Whether it lacks characters that learners use, so that saving in it may have turned some into question marks.</summary>
    public bool IsLossy => this != Gb18030 && !Name.StartsWith("utf", StringComparison.Ordinal);

    public static void RegisterCodePages() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <exception cref="UnreadableBatchException">There is none of that name.</exception>
    public static TextEncoding Named(string name) =>
        Find(name) ?? throw new UnreadableBatchException(Message.Of("setting.encoding", Clipping.Quote(name)));

    public static TextEncoding? Find(string name) => KeyOf(name) switch
    {
        "utf8" or "utf8sig" or "utf8bom" => Utf8,
        "utf16" or "utf16le" or "unicode" => Utf16,
        "utf16be" => Utf16BigEndian,
        "gb18030" or "gbk" or "gb2312" or "gb" or "cp936" => Gb18030,
        "big5" or "big5hkscs" or "hkscs" or "cp950" => Big5,
        "shiftjis" or "sjis" or "cp932" or "windows31j" => ShiftJis,
        "euckr" or "cp949" or "uhc" => EucKr,
        "windows1252" or "cp1252" or "latin1" => Western,
        _ => CodePagesEncodingProvider.Instance.GetEncoding(name.Trim()) is { } other ? new(other.WebName, other.CodePage) : null,
    };

    public Decoder NewDecoder() => Encoding.GetEncoding(CodePage, EncoderFallback.ReplacementFallback, MarkDamage).GetDecoder();

    /// <summary>Decodes the next bytes of a text. Those that mean nothing become U+FFFD.</summary>
    public string Decode(Decoder decoder, ReadOnlySpan<byte> bytes, bool isLast)
    {
        // No byte gives more than one character, and a decoder holds back at most three.
        var characters = new char[bytes.Length + 4];
        var text = new string(characters, 0, decoder.GetChars(bytes, characters, isLast));
        return this == Big5 ? HongKongCharacters.Restore(text) : text;
    }

    /// <param name="isWhole">If not, a character that is cut off at the end is no damage, and is left out.</param>
    public string Decode(ReadOnlySpan<byte> bytes, bool isWhole = false) => Decode(NewDecoder(), bytes, isWhole);

    private static string KeyOf(string name) => string.Concat(Normalizer.Clean(name).Where(char.IsLetterOrDigit)).ToLowerInvariant();
}
