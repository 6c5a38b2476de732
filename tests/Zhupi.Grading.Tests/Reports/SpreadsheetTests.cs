using System.Globalization;
using System.Text;
using CsvHelper;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using DocumentFormat.OpenXml.Validation;
using ExcelDataReader;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Essays;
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
        Assert.Equal(("007", 5.0, new DateTime(2026, 3, 2)), (essays[0]["Essay"], essays[0]["Errors found"], essays[0]["Date"]));
        Assert.Equal(Awkward, essays[1]["Text"]);
        Assert.Equal(32_767, ((string)essays[2]["Text"]).Length);
        Assert.Equal(
            ["Wrong character", "Redundant word", "Missing word", "Wrong word", "Word order"],
            sheets["Findings"].Select(row => row["Type"]));
        Assert.Equal(12.0, Assert.Single(sheets["Rejected and warnings"])["Row"]);
    }

    [Theory]
    [InlineData("csv", ",learner_name,class", "scope,name,essays,learners,characters,sentences,errors_found,per_100,per_100_low,"
        + "per_100_high,small,spelling,redundant,missing,selection,order,estimated_grammar_errors,advisory_score,level,l1,"
        + "percentile_in_level")]
    [InlineData("essays-csv", ",learner_name,class,teacher_score", "batch,essay_id,learner_id,level,l1,title,date,characters,sentences,"
        + "errors_found,per_100,spelling,redundant,missing,selection,order,estimated_grammar_errors,advisory_score,accuracy,vocabulary,"
        + "sentence_variety,fluency,length,text")]
    [InlineData("findings-csv", ",learner_name,class", "batch,essay_id,learner_id,level,l1,offset,length,type,category,before,original,"
        + "after,suggestions,confidence,rule,message")]
    public async Task CSV_headers_are_as_released_and_what_a_teacher_noted_goes_after_them(string format, string added, string released)
    {
        var essay = Made.Essay(Made.EveryType);
        var (plain, annotated) = (await LinesAsync(essay), await LinesAsync(essay.Annotated("王小明", "甲班", "85")));

        // This essay is too short for its level, and has no score.
        var remarks = format == "essays-csv" ? ",flags,no_score" : "";
        Assert.Equal((released + remarks, released + added + remarks), (plain[0], annotated[0]));
        Assert.Matches(",A2,Japanese,.*,王小明,甲班(,85,too-short,no-norms)?$", annotated[^1]);
        Assert.Equal(format == "csv", annotated.Any(line => line.StartsWith("class,甲班,1,", StringComparison.Ordinal)));

        async Task<string[]> LinesAsync(GradedEssay graded) =>
            Encoding.UTF8.GetString(await Made.FileAsync(format, [graded], Language.TraditionalChinese))
                .Trim('\uFEFF', '\r', '\n').Split("\r\n");
    }

    [Fact]
    public async Task The_workbook_is_in_the_readers_words_and_prints_sideways_with_its_headings_on_every_page()
    {
        var file = await Made.FileAsync("xlsx", [Made.Essay(Made.EveryType).Annotated("王小明", "甲班", "85")], Language.TraditionalChinese);
        using var document = SpreadsheetDocument.Open(new MemoryStream(file), isEditable: false);
        var (sheets, workbook) = (Read(file), document.WorkbookPart!);

        Assert.Equal(["王小明", "甲班", "日語", 85.0], new[] { "姓名", "班級", "母語", "教師評分" }.Select(heading => sheets["作文"][0][heading]));
        Assert.Contains(sheets["總覽"], row => row["分組"] is "班級" && row["群體"] is "甲班");
        Assert.All(workbook.WorksheetParts, part =>
            Assert.Equal(OrientationValues.Landscape, part.Worksheet!.Elements<PageSetup>().Single().Orientation!.Value));
        Assert.Contains("'作文'!$A:$D,'作文'!$1:$1", workbook.Workbook!.DefinedNames!.Select(name => name.InnerText));
    }

    [Fact]
    public async Task A_cell_keeps_its_outer_white_space()
    {
        const string Indented = "  \t很好。\r\n ";

        Assert.Equal(Indented, Read(await Made.FileAsync("xlsx", [Made.Essay(Indented)]))["Essays"][0]["Text"]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(20_000)]
    public async Task A_workbook_that_breaks_off_fails_with_the_cause(int rows)
    {
        var numbers = AsyncEnumerable.Range(0, rows + 1).Select(number => number < rows ? number : throw new TimeoutException());

        await Assert.ThrowsAsync<TimeoutException>(() => XlsxWriter.WriteAsync(
            [Sheet.Of("Numbers", numbers, [new("n", number => number)])], Stream.Null, int.MaxValue, CancellationToken.None));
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
