namespace Zhupi.Checking;

internal static class Numbers
{
    public static float Probability(float logOdds) => 1 / (1 + MathF.Exp(-logOdds));
}
