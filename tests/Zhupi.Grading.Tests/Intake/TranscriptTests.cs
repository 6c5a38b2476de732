using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Tests.Intake;

public class TranscriptTests
{
    private const string Heading = "{\"zhupiTranscript\":1}\n";

    private const string EssayLine = """
        {"essay":{"source":"a.xlsx","row":7,"essayId":"#6","text":"我很好。\r\n","learnerId":"S1","level":"B1","l1":"Thai","date":"2026-03-05"}}
        """;

    public static TheoryData<string> Names => Forms.Names;

    [Theory]
    [MemberData(nameof(Names))]
    public void A_transcript_of_any_form_is_read_as_the_form_was(string name)
    {
        var essays = Batch.Read(name, Forms.Writers[name](Forms.Batches.Seeded(1).Single())).Clean;
        var transcript = new MemoryStream();

        Transcript.Write(transcript, essays);

        Assert.Equal(essays, Batch.Read(name, transcript).Clean);
    }

    [Fact]
    public void The_first_format_is_read_whatever_the_settings()
    {
        var batch = Batch.Read(
            "a.xlsx",
            Heading + EssayLine + "\n" + """{"rejection":{"source":"a.xlsx","row":8,"reason":"Empty.","message":{"id":"essay.empty"}}}""",
            IntakeSettings.Parse("big5", ["text=2"], null));

        Assert.Equal(
            new Essay("a.xlsx", 7, "#6", "我很好。\r\n") { LearnerId = "S1", Level = "B1", L1 = "Thai", Date = new(2026, 3, 5) },
            Assert.Single(batch.Essays));
        Assert.Equal("essay.empty", Assert.Single(batch.Rejected).Message!.Id);
    }

    [Theory]
    [InlineData("{\"essay\":")]
    [InlineData("null")]
    [InlineData("{}")]
    [InlineData("""{"essay":{"source":"a","row":1,"essayId":"1"}}""")]
    [InlineData("""{"essay":{"source":"a","row":1,"essayId":"1","text":"No Chinese."}}""")]
    [InlineData("""{"essay":{"source":"a","row":1,"essayId":"1","text":"好","level":"Z9"}}""")]
    [InlineData("""{"essay":{"source":"a","row":1,"essayId":"1","text":"好","learnerId":null}}""")]
    [InlineData("""{"warning":{"source":"a","row":1,"reason":"x","message":{"id":"rowOfFile"}}}""")]
    [InlineData("""{"warning":{"source":"a","row":1,"reason":"x","message":{"id":"row","values":[{"id":"row","values":[null]}]}}}""")]
    public void A_damaged_line_refuses_the_batch(string line) =>
        Assert.Contains("Line 3", Batch.Refusal("a.csv", $"{Heading}{EssayLine}\n{line}\n"), StringComparison.Ordinal);

    [Fact]
    public void One_that_was_saved_again_is_read_by_its_byte_order_mark_or_refused()
    {
        var saved = $"{Heading}{EssayLine}\n\n".ReplaceLineEndings("\r\n");

        Assert.Equal(["我很好。\r\n"], Batch.Read("a.csv", Batch.Bytes("\uFEFF" + saved, "utf-16")).Texts);
        Assert.Contains("Save it as UTF-8", Batch.Refusal("a.csv", Batch.Bytes(saved, "big5")), StringComparison.Ordinal);
    }

    [Fact]
    public void A_newer_format_and_too_many_essays_are_refused()
    {
        Assert.Contains("Update Zhupi", Batch.Refusal("a.csv", "{\"zhupiTranscript\":2}\n"), StringComparison.Ordinal);
        Assert.Contains(
            "past the limit",
            Batch.Refusal("a.csv", $"{Heading}{EssayLine}\n{EssayLine}", Limits.Standard with { Essays = 1 }),
            StringComparison.Ordinal);
    }
}
