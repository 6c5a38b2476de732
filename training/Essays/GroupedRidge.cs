using System.Numerics.Tensors;

namespace Zhupi.Training.Essays;

internal sealed record RidgeGroup(double[][] Rows, double[] Targets);

/// <summary>Ridge regression with weights that all groups share, and from which each may depart as far as its rows justify.</summary>
internal static class GroupedRidge
{
    private const int Passes = 40;

    /// <summary>Coordinate descent on the dual problem, which has one unknown for each row.</summary>
    /// <returns>The weights of each group.</returns>
    public static List<double[]> Solve(IReadOnlyList<RidgeGroup> groups, double penalty)
    {
        var shared = new double[groups[0].Rows[0].Length];
        var own = groups.Select(_ => new double[shared.Length]).ToList();
        var rows = groups.SelectMany((group, index) => group.Rows.Zip(group.Targets, (row, target) => (row, target, own[index]))).ToList();
        var (duals, order, random) = (new double[rows.Count], Enumerable.Range(0, rows.Count).ToArray(), new Random(1));
        for (var pass = 0; pass < Passes; pass++)
        {
            random.Shuffle(order);
            foreach (var index in order)
            {
                var (row, target, departure) = rows[index];
                var predicted = TensorPrimitives.Dot<double>(row, shared) + TensorPrimitives.Dot<double>(row, departure);
                var step = (target - predicted - (penalty * duals[index])) / ((2 * TensorPrimitives.SumOfSquares<double>(row)) + penalty);
                duals[index] += step;
                TensorPrimitives.MultiplyAdd(row, step, shared, shared);
                TensorPrimitives.MultiplyAdd(row, step, departure, departure);
            }
        }

        return own.ConvertAll(departure => departure.Zip(shared, (a, b) => a + b).ToArray());
    }
}
