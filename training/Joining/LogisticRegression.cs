using System.Numerics.Tensors;
using Zhupi.Checking.Scoring;
using Zhupi.Training.Ranking;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Joining;

/// <summary>Fits a <see cref="WeightedSum"/> by Newton's method.</summary>
internal static class LogisticRegression
{
    private const int Rounds = 12;

    // Pulls each weight towards nothing, which decides the matter for evidence that never varies.
    private const double Prior = 1;

    public static void Train(RankerRows rows, string path)
    {
        if (rows.Rows.DistinctBy(row => row.Label).Count() < 2)
        {
            throw new InvalidDataException("The marked dev text holds too few errors to join the encoder on.");
        }

        var weights = new double[rows.Names.Length + 1];
        for (var round = 0; round < Rounds; round++)
        {
            TensorPrimitives.Subtract(weights, Solve(NewtonSystem(rows, weights)), weights);
        }

        new ModelFileWriter().AddArray<float>(WeightedSum.Section, Array.ConvertAll(weights, weight => (float)weight))
            .AddStrings(Forest.NamesSection, rows.Names).AddArray(Calibration.Section, [new Calibration(1, 0)]).Save(path);
    }

    // A row for each weight: the loss's second derivatives, and last its slope.
    private static double[][] NewtonSystem(RankerRows rows, double[] weights)
    {
        double[][] system = [.. weights.Select((weight, own) =>
            (double[])[.. weights.Select((_, other) => own == other ? Prior : 0), Prior * weight])];
        foreach (var row in rows.Rows)
        {
            double[] inputs = [.. row.Features, 1];
            var probability = 1 / (1 + Math.Exp(-TensorPrimitives.Dot<double>(inputs, weights)));
            for (var own = 0; own < inputs.Length; own++)
            {
                var curves = system[own].AsSpan(..^1);
                TensorPrimitives.MultiplyAdd<double>(inputs, inputs[own] * probability * (1 - probability), curves, curves);
                system[own][^1] += inputs[own] * (probability - (row.Label ? 1 : 0));
            }
        }

        return system;
    }

    // By Gauss and Jordan. The matrix is positive definite, so no rows need change places.
    private static double[] Solve(double[][] system)
    {
        foreach (var (column, pivot) in system.Index())
        {
            TensorPrimitives.Divide<double>(pivot, pivot[column], pivot);
            foreach (var other in system.Where(other => other != pivot))
            {
                TensorPrimitives.MultiplyAdd<double>(pivot, -other[column], other, other);
            }
        }

        return Array.ConvertAll(system, row => row[^1]);
    }
}
