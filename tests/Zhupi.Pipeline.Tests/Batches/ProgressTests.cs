using Zhupi.Grading.Intake;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Chunks;

namespace Zhupi.Pipeline.Tests.Batches;

public class ProgressTests
{
    private const int Most = 32_000;

    private static readonly DateTimeOffset Noon = new(2026, 3, 1, 12, 0, 0, TimeSpan.Zero);

    [Fact]
    public void A_class_is_cut_finely_and_an_exam_into_few_chunks_that_are_never_too_large()
    {
        Assert.InRange(CharactersOfChunks(essays: 30, fast: false).Count, 8, 10);
        Assert.InRange(CharactersOfChunks(essays: 30, fast: true).Count, 1, 2);

        var exam = CharactersOfChunks(essays: 40_000, fast: false);
        Assert.InRange(exam.Count, 600, 800);
        Assert.InRange(exam.Max(), Most, Most + 350);
    }

    [Fact]
    public void Progress_and_the_time_left_follow_the_work_and_not_the_number_of_chunks()
    {
        // The first 20 of 40 chunks hold 29,500 of 79,000 characters.
        var progress = RunProgress.Of(Checking(chunks: 40), chunksDone: 20, Noon.AddSeconds(59));

        Assert.Equal((37, 99), (progress.Percent, progress.SecondsLeft));
    }

    [Fact]
    public void There_is_no_time_left_before_the_first_result_or_after_the_last_and_only_a_finished_run_is_at_100()
    {
        var run = Checking(chunks: 4);

        Assert.Equal((0, null), Told(run, 0));
        Assert.Equal((99, null), Told(run with { Phase = RunPhase.Aggregating }, 4));
        Assert.Equal((100, null), Told(run with { Phase = RunPhase.Done }, 4));

        static (int, int?) Told(Run run, int done) => RunProgress.Of(run, done, Noon.AddSeconds(9)) is var told
            ? (told.Percent, told.SecondsLeft) : default;
    }

    private static Run Checking(int chunks) => new("run", null!, new Dictionary<string, string>(), RunCause.Upload)
    {
        Phase = RunPhase.Checking,
        ChunkCharacters = Most,
        Chunks = chunks,
        CheckingSince = Noon,
    };

    private static List<int> CharactersOfChunks(int essays, bool fast)
    {
        var essay = new Essay("a.csv", 1, "e", new string('好', 350));
        return [.. Chunk.Pack(Enumerable.Repeat(essay, essays), ChunkSizes.For(fast, Most)).Select(chunk => 350 * chunk.Items.Count)];
    }
}
