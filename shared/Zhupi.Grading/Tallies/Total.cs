namespace Zhupi.Grading.Tallies;

/// <summary>The plain sums of a <see cref="Tally"/>. Their numbers are stored, so new ones go at the end.</summary>
internal enum Total
{
    Essays,
    Characters,
    CharactersSquared,
    Sentences,
    EstimatedThousandths,
    ScoredEssays,
    Score,
    MissingLe,
    RedundantOneClassifier,
    MissingOneClassifier,

    /// <summary>Essays with a name beside their learner's id, a class or a teacher's score.</summary>
    AnnotatedEssays,

    /// <summary>Essays with a review, finished or not.</summary>
    Reviews,
    ReviewedEssays,
}
