using System.Runtime.Intrinsics;

namespace Zhupi.Checking.Published.Grammar.Linear;

/// <summary>Arithmetic on the scores of a <see cref="LinearModel"/>.</summary>
internal static class LabelScores
{
    public static float Logistic(float score) => 1 / (1 + MathF.Exp(-score));

    public static Vector256<float> OneHot(int lane, float value = 1) => Vector256<float>.Zero.WithElement(lane, value);

    /// <summary>The probabilities of the first <paramref name="count"/> lanes; the others get 0.</summary>
    public static Vector256<float> Softmax(Vector256<float> scores, int count)
    {
        var used = Vector256.LessThan(Vector256<float>.Indices, Vector256.Create((float)count));
        return Normalise(Vector256.Exp(Vector256.Clamp(scores, Vector256.Create(-30f), Vector256.Create(30f))) & used);
    }

    public static Vector256<float> Normalise(Vector256<float> weights) => weights / Vector256.Sum(weights);

    public static int ArgMax(Vector256<float> scores)
    {
        var best = 0;
        for (var lane = 1; lane < Vector256<float>.Count; lane++)
        {
            best = scores[lane] > scores[best] ? lane : best;
        }

        return best;
    }
}
