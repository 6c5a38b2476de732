using System.Globalization;
using System.Text;
using CsvHelper;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using DocumentFormat.OpenXml.Validation;
using ExcelDataReader;
using Zhupi.Grading.Reports.Sheets;
using Sheet = Zhupi.Grading.Reports.Sheets.Sheet;

namespace Zhupi.Grading.Tests.Reports;

public class SpreadsheetTests
{
    [Theory]
    [InlineData("csv", "name")]
    [InlineData("essays-csv", "learner_id")]
    [InlineData("findings-csv", "learner_id")]
    public async Task A_CSV_opens_in_Excel_with_Chinese_intact_and_runs_no_formula(string format, string column)
    {
        string[] learners = ["+1", "-1", "=1+1", "@A1", "王,\"明\"\n", "＝1"];
        var file = await Made.FileAsync(format, learners.Select(learner => Made.Essay("高[心>興:similar-sound]", learner: learner)));
        using var csv = new CsvReader(new StreamReader(new MemoryStream(file)), CultureInfo.InvariantCulture);
        var cells = csv.GetRecords<dynamic>().Select(row => ((IDictionary<string, object>)row)[column]).ToList();

        Assert.Equal(Encoding.UTF8.GetPreamble(), file[..3]);
        Assert.Equal(["'+1", "'-1", "'=1+1", "'@A1", "王,\"明\"\n", "'＝1"], cells.TakeLast(learners.Length));
    }

    [Fact]
    public async Task The_workbook_is_valid_and_keeps_text_as_text_and_numbers_as_numbers()
    {
        const string Awkward = "=1+1 <b>&\u0007 _x0041_ 😀\n好";
        var file = await Made.FileAsync(
            "xlsx", [Made.Essay(Made.EveryType, "007", day: 2), Made.Essay(Awkward), Made.Essay(new string('好', 40_000))]);
        using var document = SpreadsheetDocument.Open(new MemoryStream(file), isEditable: false);
        var sheets = Read(file);
        var essays = sheets["Essays"];

        Assert.Empty(new OpenXmlValidator().Validate(document).Select(error => error.Description));
        Assert.Empty(document.WorkbookPart!.WorksheetParts.SelectMany(part => part.Worksheet!.Descendants<CellFormula>()));
        Assert.Equal(("007", 5.0, new DateTime(2026, 3, 2)), (essays[0]["essay_id"], essays[0]["errors_found"], essays[0]["date"]));
        Assert.Equal(Awkward, essays[1]["text"]);
        Assert.Equal(32_767, ((string)essays[2]["text"]).Length);
        Assert.Equal(["spelling", "redundant", "missing", "selection", "order"], sheets["Findings"].Select(row => row["type"]));
        Assert.Equal(12.0, Assert.Single(sheets["Rejected and warnings"])["row"]);
    }

    [Fact]
    public async Task Rows_past_the_last_of_a_sheet_go_on_in_another()
    {
        using var file = new MemoryStream();
        var sheet = Sheet.Of("Numbers", AsyncEnumerable.Range(1, 5), [new("n", number => number)]);
        await XlsxWriter.WriteAsync([sheet], file, mostRows: 3, CancellationToken.None);

        Assert.Equal(
            ["Numbers: 1 2", "Numbers 2: 3 4", "Numbers 3: 5"],
            Read(file.ToArray()).Select(part => $"{part.Key}: {string.Join(' ', part.Value.Select(row => row["n"]))}"));
    }

    private static Dictionary<string, List<Dictionary<string, object>>> Read(byte[] file)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var reader = ExcelReaderFactory.CreateOpenXmlReader(new MemoryStream(file));
        var sheets = new Dictionary<string, List<Dictionary<string, object>>>();
        do
        {
            reader.Read();
            var headers = Enumerable.Range(0, reader.FieldCount).Select(reader.GetString).ToList();
            sheets[reader.Name] = [];
            while (reader.Read())
            {
                sheets[reader.Name].Add(headers.Index().ToDictionary(header => header.Item, header => reader.GetValue(header.Index)));
            }
        }
        while (reader.NextResult());
        return sheets;
    }
}
