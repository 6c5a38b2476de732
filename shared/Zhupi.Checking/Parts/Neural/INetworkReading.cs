namespace Zhupi.Checking.Parts.Neural;

/// <summary>What a network makes of one sentence.</summary>
internal interface INetworkReading
{
    /// <summary>The log-odds of what cannot be.</summary>
    const float Never = -20;

    /// <summary>In characters. No longer span has odds.</summary>
    int LongestSpan { get; }

    /// <summary>The log-odds that the character is part of such an error, or follows such a gap.</summary>
    float OddsInside(ErrorType type, int position);

    /// <summary>The log-odds that a marker would mark exactly this as a grammar error.</summary>
    float OddsOf(ErrorType type, int start, int end);
}

internal static class NetworkReadings
{
    public static float OddsOf(this INetworkReading network, Edit error) => network.OddsOf(error.Type, error.Start, error.End);

    /// <summary>The natural logarithm of the probability that the character is misspelt.</summary>
    public static float LogChanceOfMisspelling(this INetworkReading network, int position) =>
        MathF.Log(Numbers.Probability(network.OddsInside(ErrorType.Spelling, position)));
}
