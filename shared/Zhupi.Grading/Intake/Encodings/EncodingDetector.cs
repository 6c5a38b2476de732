using System.Text;

namespace Zhupi.Grading.Intake.Encodings;

/// <param name="Rival">An encoding that gives other text, nearly as likely.</param>
/// <param name="IsText">False if even the best reading is gibberish.</param>
internal sealed record EncodingGuess(TextEncoding Best, TextEncoding? Rival = null, bool IsText = true);

/// <summary>Finds the encoding under which some bytes make the likeliest text.</summary>
internal static class EncodingDetector
{
    public const int SampleBytes = 8192;

    /// <summary>The best reading must be e⁵, some 150 times, as likely as the next.</summary>
    private const double SafeLead = 5;

    /// <summary>Text scores about −3 a byte, and random bytes about −7.</summary>
    private const double LeastPerByte = -5.5;
    private const int FewestBytesToJudge = 32;

    private static readonly (byte[] Mark, TextEncoding Encoding)[] Marks =
    [
        ([0xEF, 0xBB, 0xBF], TextEncoding.Utf8),
        ([0xFF, 0xFE, 0, 0], new("utf-32", 12000)),
        ([0, 0, 0xFE, 0xFF], new("utf-32be", 12001)),
        ([0xFF, 0xFE], TextEncoding.Utf16),
        ([0xFE, 0xFF], TextEncoding.Utf16BigEndian),
        ([0x84, 0x31, 0x95, 0x33], TextEncoding.Gb18030),
    ];

    /// <summary>Each with the logarithm of its odds against UTF-8, which matter only when there is little text.</summary>
    private static readonly (TextEncoding Encoding, double Odds)[] Candidates =
    [
        (TextEncoding.Utf8, 0), (TextEncoding.Gb18030, -5), (TextEncoding.Big5, -5), (TextEncoding.ShiftJis, -7), (TextEncoding.EucKr, -7),
        (TextEncoding.Western, -7), (TextEncoding.Utf16, -14), (TextEncoding.Utf16BigEndian, -14),
    ];

    public static TextEncoding? FromMark(byte[] start) => Array.Find(Marks, known => start.AsSpan().StartsWith(known.Mark)).Encoding;

    public static EncodingGuess Guess(byte[] sample, Plausibility plausibility)
    {
        if (IsSurelyUtf8(TextEncoding.Utf8.Decode(sample)))
        {
            return new(TextEncoding.Utf8);
        }

        var readings = Candidates
            .Select(known => (known.Encoding, known.Odds, Text: known.Encoding.Decode(sample, isWhole: sample.Length < SampleBytes)))
            .DistinctBy(reading => reading.Text)
            .Select(reading => (reading.Encoding, Score: reading.Odds + plausibility.LogProbability(reading.Text)))
            .OrderByDescending(reading => reading.Score)
            .ToList();
        var (best, score) = readings[0];
        var rival = readings.Count > 1 && score - readings[1].Score < SafeLead ? readings[1].Encoding : null;
        return new(best, rival, IsText: sample.Length < FewestBytesToJudge || score / sample.Length > LeastPerByte);
    }

    /// <summary>Validity is not enough: 学校 in GB18030 is also two valid characters of UTF-8, though not Chinese ones.</summary>
    private static bool IsSurelyUtf8(string text) =>
        !text.AsSpan().ContainsAny('\uFFFD', '\0') && (Ascii.IsValid(text) || text.Count(character => character >= '\u0800') > 1);
}
