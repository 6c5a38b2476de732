using System.Runtime.Intrinsics;
using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Published.Grammar;

/// <summary>Learns the weights of a <see cref="LinearModel"/> by AdaGrad.</summary>
/// <param name="damping">Where the sums of squared gradients start. The larger, the more evidence a rare feature needs.</param>
internal sealed class LinearTrainer(FeatureIndex features, float rate, float damping)
{
    private readonly (Vector256<float> Weights, Vector256<float> Squares)[] cells =
        new (Vector256<float>, Vector256<float>)[features.Keys.Count];

    /// <summary>The examples several times over, each time in a new order, which is the same on every run.</summary>
    public static IEnumerable<T> Epochs<T>(IEnumerable<T> examples, int epochs)
    {
        var (random, order) = (new Random(1), examples.ToArray());
        return Enumerable.Range(0, epochs).SelectMany(_ =>
        {
            random.Shuffle(order);
            return order;
        });
    }

    public Vector256<float> Score(ReadOnlySpan<int> example)
    {
        var sum = Vector256<float>.Zero;
        foreach (var feature in example)
        {
            sum += cells[feature].Weights;
        }

        return sum;
    }

    /// <param name="error">In each lane, what was observed less what was expected.</param>
    public void Update(ReadOnlySpan<int> example, Vector256<float> error)
    {
        foreach (var feature in example)
        {
            ref var cell = ref cells[feature];
            cell.Squares += error * error;
            cell.Weights += error * rate / Vector256.Sqrt(cell.Squares + Vector256.Create(damping));
        }
    }

    /// <summary>One step of logistic regression in one lane.</summary>
    public void Learn(ReadOnlySpan<int> example, int lane, bool isTrue) =>
        Update(example, LabelScores.OneHot(lane, (isTrue ? 1 : 0) - LabelScores.Logistic(Score(example)[lane])));

    /// <summary>One step of choosing among the first lanes.</summary>
    public void Learn(ReadOnlySpan<int> example, int lane, int lanes) =>
        Update(example, LabelScores.OneHot(lane) - LabelScores.Softmax(Score(example), lanes));

    /// <summary>Writes the features that matter most, by their weights and how often they occur.</summary>
    public ModelFileWriter AddTo(ModelFileWriter file, string name, int most)
    {
        var kept = Enumerable.Range(0, cells.Length).Where(feature => Largest(feature) > 0)
            .OrderByDescending(feature => Largest(feature) * MathF.Sqrt(features.Counts[feature])).Take(most).ToList();
        var step = kept.Select(Largest).DefaultIfEmpty(1).Max() / sbyte.MaxValue;
        var packed = kept.Select(feature => KeyValuePair.Create(features.Keys[feature], Pack(cells[feature].Weights / step)));
        return file.AddKeyTable<long>(name, packed).AddArray<float>(name + ".step", [step]);
    }

    private static long Pack(Vector256<float> steps)
    {
        var whole = Vector256.ConvertToInt32(Vector256.Round(steps));
        var narrow = Vector128.Narrow(whole.GetLower(), whole.GetUpper());
        return Vector128.Narrow(narrow, narrow).AsInt64()[0];
    }

    private float Largest(int feature)
    {
        var sizes = Vector256.Abs(cells[feature].Weights);
        return sizes[LabelScores.ArgMax(sizes)];
    }
}
