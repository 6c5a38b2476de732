using Zhupi.Grading.Essays;
using Zhupi.Grading.Scoring;

namespace Zhupi.Grading.Flags;

/// <summary>What only a whole batch shows of its essays. It holds no text, and reviews do not change it.</summary>
/// <param name="Flagged">In the batch's order.</param>
internal sealed record Screening(IReadOnlyList<FlaggedEssay> Flagged, Agreement? Agreement)
{
    private Dictionary<string, IReadOnlyList<Flag>> ByKey => field ??= Flagged.ToDictionary(essay => essay.Name.Key, essay => essay.Flags);

    /// <param name="graded">With its key.</param>
    public GradedEssay Apply(GradedEssay graded) => ByKey.TryGetValue(graded.Key, out var flags) ? graded with { Flags = flags } : graded;

    /// <summary>One learner's report may be handed to that learner, so it names nobody else.</summary>
    public Screening Of(string learnerId) => new(
        [
            .. from essay in Flagged
               where essay.Name.LearnerId == learnerId
               select essay with { Flags = [.. essay.Flags.Select(flag => flag with { Other = null })] },
        ],
        Agreement: null);
}
