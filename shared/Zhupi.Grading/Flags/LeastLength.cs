namespace Zhupi.Grading.Flags;

/// <summary>The fewest Chinese characters that make an essay at a level.</summary>
internal static class LeastLength
{
    /// <summary>That of a beginner's essay, and of one that states no level.</summary>
    public const int OfAnyEssay = 20;

    // Low enough for homework. Of the exam essays that passed, 99% have 45 characters or more at A2, 200 at B1, 225 at B2 and 120 at C1.
    public static int At(string level) => level switch
    {
        "A2" => 40,
        "B1" => 80,
        "B2" or "C1" or "C2" => 120,
        _ => OfAnyEssay,
    };
}
