using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Tests.Intake;

public class LimitTests
{
    private static readonly Limits Small = new() { FileBytes = 200_000, ExpandedBytes = 300_000, Essays = 30, RowCharacters = 10_000 };

    [Fact]
    public void An_essay_may_have_50000_characters_and_no_more()
    {
        var longest = "😀" + new string('好', 49_999);
        var batch = Batch.Read("a.csv", $"text\n{longest}\n{longest}。\n");

        Assert.Equal([longest], batch.Texts);
        Assert.Contains("50,000", batch.Rejected.Single().Reason, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a.csv", "id,text\n1,#\n2,二")]
    [InlineData("a.csv", "id,text\n1,\"#\"\n2,二")]
    [InlineData("a.jsonl", "{\"text\": \"#\"}\n{\"text\": \"二\"}")]
    public void A_row_too_long_to_hold_costs_only_itself(string name, string file)
    {
        var batch = Batch.Read(name, file.Replace("#", new string('好', 60_000), StringComparison.Ordinal), limits: Small);

        Assert.Equal(["二"], batch.Texts);
        Assert.Contains("beyond the limit", batch.Rejected.Single().Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_value_too_long_to_hold_ends_a_file_that_cannot_be_read_past_it()
    {
        var text = new string('好', 60_000);

        Assert.Matches("beyond the limit", Batch.Refusal("a.json", $"[\"{text}\"]", Small));
        Assert.Matches("beyond the limit", Batch.Refusal("a.xlsx", OfficeFiles.Xlsx([["text"], [text]]), Small));
        Assert.Matches("beyond the limit", Batch.Refusal("a.docx", OfficeFiles.Docx(OfficeFiles.Paragraphs(text)), Small));
    }

    [Fact]
    public void An_id_past_its_limit_costs_the_row_but_a_title_does_not()
    {
        var batch = Batch.Read(
            "a.csv", $"learner_id,title,text\n{new string('王', 1001)},,一\n{new string('王', 1000)},{new string('x', 1001)},二");

        Assert.Equal((2, "二", 3), (batch.Rejected.Single().Row, batch.Essays.Single().Text, batch.Warnings.Single().Row));
    }

    [Fact]
    public void Too_many_essays_are_refused_before_any_is_given_out()
    {
        var file = "text\n" + string.Concat(Enumerable.Repeat("好\n", Small.Essays));

        Assert.Equal(Small.Essays, Batch.Read("a.csv", file, limits: Small).Clean.Count);
        Assert.Matches("limit of 30 essays", Batch.Refusal("a.zip", Batch.Zip(("a.csv", file), ("b.txt", "好")), Small));
    }

    [Fact]
    public void Too_large_a_file_is_refused() => Assert.Matches("larger than the limit", Batch.Refusal("a.csv", new byte[200_001], Small));

    [Fact]
    public void What_zips_expand_to_is_capped_across_their_nesting()
    {
        var inner = Batch.Zip([("a.txt", new byte[160_000])]);

        Assert.Matches("when unpacked", Batch.Refusal("a.zip", Batch.Zip([("b.zip", inner), ("c.zip", inner)]), Small));
    }

    [Fact]
    public void So_is_a_workbook_that_names_one_text_in_every_row()
    {
        string[][] rows = [["text"], .. Enumerable.Repeat<string[]>([new string('好', 9_000)], 40)];

        Assert.Matches("when unpacked", Batch.Refusal("a.xlsx", OfficeFiles.Xlsx(rows), Small with { Essays = 100 }));
    }

    [Fact]
    public void Zips_do_not_nest_for_ever()
    {
        var file = Enumerable.Range(0, 5).Aggregate(Batch.Zip(("a.txt", "好")), (inner, _) => Batch.Zip([("a.zip", inner)]));

        Assert.Matches("too many other zips", Batch.Read("a.zip", file).Rejected.Single().Reason);
    }

    [Fact]
    public void A_failing_disk_is_not_blamed_on_the_file() =>
        Assert.Throws<IOException>(() => Batch.Read("a.csv", new FailingStream(new IOException())));

    [Fact]
    public void Nor_is_a_fault_of_the_program() =>
        Assert.Throws<InvalidOperationException>(() => Batch.Read("a.csv", new FailingStream(new InvalidOperationException())));

    private sealed class FailingStream(Exception failure) : MemoryStream(new byte[10])
    {
        public override int Read(Span<byte> buffer) => throw failure;
    }
}
