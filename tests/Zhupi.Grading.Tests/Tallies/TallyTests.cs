using CsCheck;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Statistics;
using Zhupi.Grading.Tallies;

namespace Zhupi.Grading.Tests.Tallies;

public class TallyTests
{
    private static readonly Gen<GradedEssay> Essays = Gen.Select(
        Gen.OneOfConst("很好。", "高[心>興:similar-sound]，", "吃[了>:le]飯", "三[>本:measure-word]書", "[做>?:word-choice]😀").Array[1, 8],
        Gen.Int[1, 99],
        Gen.OneOfConst("S1", "S2", "unknown"),
        Gen.OneOfConst("A2", "B1", "unknown"),
        (parts, id, learner, level) => Made.Essay(string.Concat(parts), $"{id}", learner, level, day: id % 4 == 0 ? null : id % 3)
            .Annotated(id % 5 == 0 ? $"name {id}" : null, id % 7 < 2 ? $"class {id % 7}" : null));

    [Fact]
    public void Neither_order_nor_chunks_nor_storing_change_a_tally() => Gen.Select(Essays.Array[1, 20], Gen.Int[1, 7]).Sample(
        (essays, chunk) =>
        {
            var stored = essays.Reverse().Chunk(chunk).Select(some => StoredTally.FromBytes(TallyOf(some).ToBytes()));
            Assert.Equal(TallyOf(essays).ToBytes(), Tally.Sum(stored).ToBytes());
        },
        seed: "0000000000aa",
        threads: 1);

    [Fact]
    public void The_first_format_is_still_read()
    {
        const string Stored =
            "AQEBAQUAAAAAAAAAAAUAAQEFAhkDAQS8BQEAAQAAAcgBAQENc2ltaWxhci1zb3VuZAEBAQX/////AkEyCEphcGFuZXNl//////////8BAQGsdDjo"
            + "bLhevQEAAQENc2ltaWxhci1zb3VuZAPlv4MBA+iIiAEBMQNTMDEJ5oiR5b6I6auYA+OAgg==";
        var stats = new Stats(StoredTally.FromBytes(Convert.FromBase64String(Stored)), Language.English);

        Assert.Equal(
            (1, 1, 5, 1, 0.7), (stats.Essays, stats.Learners, stats.Characters, stats.ByType["spelling"], stats.EstimatedGrammarErrors));
        Assert.Equal(new Example("1", "S01", "我很高", "。"), stats.CommonErrors[0].Examples[0]);
    }

    [Fact]
    public void A_newer_or_a_damaged_tally_is_refused()
    {
        var bytes = Tally.Of(Made.Essay(Made.EveryType).Annotated("王小明", "甲班")).ToBytes();

        Assert.Contains("Update Zhupi", Assert.Throws<InvalidDataException>(() => StoredTally.FromBytes([99, .. bytes[1..]])).Message);
        Assert.All(
            Enumerable.Range(0, bytes.Length), length => Assert.Throws<InvalidDataException>(() => StoredTally.FromBytes(bytes[..length])));
    }

    [Fact]
    public void A_vast_group_still_fits_a_row_and_keeps_its_commonest_error_and_exact_counts()
    {
        const int Count = CommonMistakes.Capacity + 500;
        var name = new string('王', 600);
        var tally = TallyOf(Enumerable.Range(0, Count).Select(index =>
            Made.Essay($"我[門>們:similar-sound][{(char)('一' + index)}>:word-choice]。", $"{name}{index}", $"{name}{index}")));
        var bytes = tally.ToBytes();
        var stats = new Stats(StoredTally.FromBytes(bytes), Language.English);

        Assert.InRange(tally.Mistakes.Ranked.Count, 1, CommonMistakes.Capacity);
        Assert.InRange(bytes.Length, 1, StoredTally.MostBytes);
        Assert.Equal((Count, 2 * Count, null), (stats.Learners, stats.Errors, stats.LearnersEstimated));
        Assert.Equal(("門", Count), (stats.CommonErrors[0].Original, stats.CommonErrors[0].Count));
    }

    [Theory]
    [InlineData(100, 0)]
    [InlineData(6000, 0.05)]
    public void A_learner_in_two_batches_counts_once(int learners, double tolerance)
    {
        var both = Tally.Sum([Batch(0), Batch(learners / 2)]).Learners;

        Assert.InRange(both.Count, 1.5 * learners * (1 - tolerance), 1.5 * learners * (1 + tolerance));
        Assert.Equal(tolerance > 0, both.IsEstimate);

        Tally Batch(int first) =>
            StoredTally.FromBytes(TallyOf(Enumerable.Range(first, learners).Select(id => Made.Essay("好", learner: $"{id}"))).ToBytes());
    }

    [Fact]
    public void Learners_are_gathered_from_anywhere_in_a_batch_and_kept_apart()
    {
        using var batch = new BatchTallies("spring");
        Array.ForEach(["A_1", "A/1", "a_1", "A_1", "A#1", "A_1"], learner => batch.Add(Made.Essay("好", learner: learner)));

        Assert.Equal(
            [("A#1", 1L), ("A/1", 1), ("A_1", 3), ("a_1", 1)],
            batch.Learners.Read().Select(learner => (learner.LearnerId, Assert.Single(learner.Batches).Tally.Essays)));
    }

    [Fact]
    public void Endless_native_languages_end_in_one_group()
    {
        using var batch = new BatchTallies("spring");
        Enumerable.Range(0, GroupTallies.MostGroups + 50).ToList().ForEach(index => batch.Add(Made.Essay("好", l1: $"language {index}")));

        Assert.Equal(50, batch.Groups.L1s[GroupTallies.Other].Essays);
    }

    private static Tally TallyOf(IEnumerable<GradedEssay> essays) => Tally.Sum(essays.Select(Tally.Of));
}
