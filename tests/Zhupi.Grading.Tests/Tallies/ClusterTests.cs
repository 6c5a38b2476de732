using Zhupi.Grading.Essays;
using Zhupi.Grading.Tallies;

namespace Zhupi.Grading.Tests.Tallies;

public class ClusterTests
{
    [Theory]
    [InlineData(40)]
    [InlineData(400)]
    public void Batches_that_share_learners_add_up_to_what_one_batch_of_all_their_essays_gives(int learners)
    {
        List<GradedEssay> spring = Essays(learners, seed: 1), autumn = Essays(learners / 2, seed: 2);

        var added = Stored(autumn).Merge(Stored(spring));

        Assert.Equal(BytesOf(TotalsOf([.. spring, .. autumn])), BytesOf(added));
        Assert.InRange(added.Clusters.Count, Math.Min(learners, 150), Math.Min(learners, Clusters.Most));
    }

    [Theory]
    [InlineData(40)]
    [InlineData(400)]
    public void Replacing_some_essays_gives_what_counting_afresh_does(int learners)
    {
        List<GradedEssay> graded = Essays(learners, seed: 1), reviewed = Essays(7, seed: 2);

        var replaced = Stored(graded).Replace(TotalsOf(graded[..7]), TotalsOf(reviewed));

        Assert.Equal(BytesOf(TotalsOf([.. reviewed, .. graded[7..]])), BytesOf(replaced));
    }

    private static List<GradedEssay> Essays(int learners, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, learners)
            .Select(index => Made.Counted(random.Next(4), 20, $"c{random.Next(3)}", learner: $"S{index}"))];
    }

    private static Tally TotalsOf(List<GradedEssay> essays)
    {
        var groups = new GroupTallies();
        essays.ForEach(graded => groups.Add(graded.Essay, Tally.Of(graded)));
        return groups.Totals;
    }

    private static Tally Stored(List<GradedEssay> essays) => StoredTally.FromBytes(TotalsOf(essays).ToBytes());

    private static byte[] BytesOf(Tally tally)
    {
        var bytes = new MemoryStream();
        tally.Clusters.Write(new BinaryWriter(bytes), ["c0", "c1", "c2"]);
        return bytes.ToArray();
    }
}
