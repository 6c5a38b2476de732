using System.Text.Encodings.Web;
using System.Text.Json;
using CsCheck;
using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Tests.Intake;

/// <summary>Random batches, and every form that one can be saved in.</summary>
internal static class Forms
{
    /// <summary>Every encoding has these characters.</summary>
    private static readonly string[] Sentences =
        ["我今天太忙。", "明天我要去上海看朋友。", "他的中文非常好！", "我家有五口人，", "老師問了一個問題。", "我在大學學中文。"];

    private static readonly string[] Hazards = ["", "", "", ",", ";", "\t", "\"", "\"\"", "\n", "\n\n", " ", "　", "<&>", "\\n", "=1"];
    private static readonly string[] Fields = ["essay_id", "learner_id", "level", "l1", "date", "text"];
    private static readonly JsonSerializerOptions Unescaped = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private static readonly Gen<string> Text =
        Gen.Select(Gen.OneOfConst(Hazards), Gen.OneOfConst(Sentences), (hazard, sentence) => hazard + sentence)
            .Array[2, 6].Select(string.Concat);

    private static readonly Gen<Essay> OneEssay =
        from learner in Gen.Int[0, 20]
        from level in Gen.OneOfConst("A1", "B2", "C1", Essay.Unknown)
        from l1 in Gen.OneOfConst("Japanese", "Thai", Essay.Unknown)
        from date in Gen.Int[0, 400].Select(new DateOnly(2026, 1, 1).AddDays)
        from text in Text
        select new Essay("", 0, "", text) { LearnerId = $"{learner:000}", Level = level, L1 = l1, Date = date };

    public static Gen<Essay[]> Batches { get; } =
        OneEssay.Array[1, 6].Select(essays => essays.Select((essay, index) => essay with { EssayId = $"0{index}" }).ToArray());

    /// <summary>By a file name whose extension is the form's own.</summary>
    public static Dictionary<string, Func<Essay[], byte[]>> Writers { get; } = new()
    {
        ["utf-8.csv"] = essays => Batch.Bytes(Delimited(essays, ",", "\n")),
        ["excel.csv"] = essays => Batch.Bytes("\uFEFF" + Delimited(essays, ",", "\r\n")),
        ["old-mac.csv"] = essays => Batch.Bytes(Delimited(essays, ",", "\r").TrimEnd('\r')),
        ["semicolons.csv"] = essays => Batch.Bytes("sep=;\r\nSpring exam;;\r\n;;\r\n" + Delimited(essays, ";", ";\r\n;;\r\n")),
        ["unicode.txt"] = essays => Batch.Bytes("\uFEFF" + Delimited(essays, "\t", "\r\n"), "utf-16"),
        ["unmarked.tsv"] = essays => Batch.Bytes(Delimited(essays, "\t", "\n"), "utf-16BE"),
        ["gb18030.csv"] = essays => Batch.Bytes(Delimited(essays, ",", "\r\n"), "gb18030"),
        ["big5.csv"] = essays => Batch.Bytes(Delimited(essays, ";", "\r\n"), "big5"),
        ["shift-jis.csv"] = essays => Batch.Bytes(Delimited(essays, ",", "\r\n"), "shift_jis"),
        ["euc-kr.csv"] = essays => Batch.Bytes(Delimited(essays, ",", "\r\n"), "euc-kr"),
        ["array.json"] = essays => JsonSerializer.SerializeToUtf8Bytes(Objects(essays)),
        ["wrapped.json"] = essays =>
            Batch.Bytes(JsonSerializer.Serialize(new { essays = Objects(essays), page = 1 }, Unescaped), "gb18030"),
        ["lines.jsonl"] = essays =>
            Batch.Bytes(string.Concat(Objects(essays).Select(line => JsonSerializer.Serialize(line, Unescaped) + "\n"))),
        ["book.xlsx"] = essays => OfficeFiles.Xlsx(Rows(essays)),
        ["book.xls"] = essays => XlsWriter.Write(Rows(essays)),
        ["book.ods"] = essays => OpenDocumentFiles.Ods(("Sheet1", OpenDocumentFiles.Rows(Rows(essays)))),
        ["table.zip"] = essays => Batch.Zip([("__MACOSX/._a.xlsx", [0, 5]), ("a.xlsx", OfficeFiles.Xlsx(Rows(essays)))]),
        ["texts.zip"] = essays => WithRoster(essays, ".txt", text => Batch.Bytes(text, "big5")),
        ["documents.zip"] = essays => WithRoster(essays, ".docx", text => OfficeFiles.Docx(OfficeFiles.Paragraphs(text))),
        ["open-documents.zip"] = essays => WithRoster(essays, ".odt", text => OpenDocumentFiles.Odt(OpenDocumentFiles.Paragraphs(text))),
    };

    public static TheoryData<string> Names => [.. Writers.Keys];

    /// <summary>CsCheck's own Sample seeds only its first case.</summary>
    public static IEnumerable<T> Seeded<T>(this Gen<T> generator, int count)
    {
        var random = new PCG(1, 2026);
        return Enumerable.Range(0, count).Select(index => generator.Generate(random, null, out _));
    }

    private static string[][] Rows(Essay[] essays) =>
    [
        Fields,
        .. essays.Select(essay => new[] { essay.EssayId, essay.LearnerId, essay.Level, essay.L1, $"{essay.Date:yyyy/M/d}", essay.Text }),
    ];

    private static IEnumerable<Dictionary<string, string>> Objects(Essay[] essays) =>
        Rows(essays)[1..].Select(row => Fields.Zip(row).ToDictionary());

    private static string Delimited(Essay[] essays, string delimiter, string lineEnd) => Delimited(Rows(essays), delimiter, lineEnd);

    private static string Delimited(IEnumerable<string[]> rows, string delimiter, string lineEnd) =>
        string.Concat(rows.Select(row => string.Join(delimiter, row.Select(cell => cell.AsSpan().ContainsAny(delimiter[0], '"', '\n')
            ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : cell)) + lineEnd));

    private static byte[] WithRoster(Essay[] essays, string extension, Func<string, byte[]> write) => Batch.Zip(
    [
        .. essays.Select(essay => ($"class/{essay.EssayId}{extension}", write(essay.Text))),
        ("class/roster.csv", Batch.Bytes(Delimited(Rows(essays).Select(row => row[..^1]), ",", "\n"))),
    ]);
}
