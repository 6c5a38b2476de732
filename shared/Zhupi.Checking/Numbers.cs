namespace Zhupi.Checking;

internal static class Numbers
{
    public static float Probability(float logOdds) => 1 / (1 + MathF.Exp(-logOdds));

    public static float LogOdds(float probability) => MathF.Log((probability + 1e-9f) / (1 - probability + 1e-6f));
}
