using Zhupi.Grading.Essays;

namespace Zhupi.Grading.Tallies;

/// <summary>Tallies a batch for all its groups and learners. Add essays in the batch's order (see <see cref="CommonMistakes"/>).</summary>
/// <inheritdoc cref="GroupTallies" path="/param"/>
internal sealed class BatchTallies(string batch, GroupTallies? whole = null) : IDisposable
{
    public GroupTallies Groups { get; } = new(whole);

    public LearnerTallies Learners { get; } = new();

    public void Add(GradedEssay graded)
    {
        var tally = Tally.Of(graded);
        Groups.Add(graded.Essay, tally);
        Learners.Add(graded.Essay.LearnerId, batch, tally.ToBytes());
    }

    public void Dispose() => Learners.Dispose();
}
