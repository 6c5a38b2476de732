using Zhupi.Checking.Parts.Neural;
using Zhupi.Training.Neural;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Tests;

public class QuantisedMatrixTests
{
    [Theory]
    [InlineData(64, 5)]
    [InlineData(448, 130)]
    public void Comes_close_to_the_exact_product(int inputs, int outputs)
    {
        var random = new Random(1);
        float[] Draw(int count) => [.. Enumerable.Range(0, count).Select(_ => (random.NextSingle() * 2) - 1)];
        var (rows, biases, input) = (Draw(inputs * outputs), Draw(outputs), Draw(inputs));
        var matrix = new QuantisedMatrix(new ModelFileWriter().AddMatrix("m", rows, biases).Mapped(), "m");
        var result = new float[matrix.Outputs];

        matrix.Apply(input, result);

        Assert.All(Enumerable.Range(0, outputs), output =>
            Assert.Equal(
                biases[output] + input.Select((value, index) => value * rows[(output * inputs) + index]).Sum(), result[output],
                0.015 * Math.Sqrt(inputs)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(7)]
    public void Rows_together_give_exactly_what_each_gives_alone(int count)
    {
        var random = new Random(1);
        float[] Draw(int numbers) => [.. Enumerable.Range(0, numbers).Select(_ => (random.NextSingle() * 2) - 1)];
        var matrix = new QuantisedMatrix(new ModelFileWriter().AddMatrix("m", Draw(96 * 128), Draw(128)).Mapped(), "m");
        using var inputs = new Rows(count, 96);
        Enumerable.Range(0, count).ToList().ForEach(row => Draw(96).CopyTo(inputs[row]));

        using var together = inputs.Through(matrix);

        Assert.All(Enumerable.Range(0, count), row =>
        {
            var alone = new float[matrix.Outputs];
            matrix.Apply(inputs[row], alone);
            Assert.Equal(alone, together[row].ToArray());
        });
    }

    [Fact]
    public void The_largest_weights_and_inputs_do_not_overflow()
    {
        var ones = Enumerable.Repeat(1f, 64).ToArray();
        var result = new float[QuantisedMatrix.Block];

        new QuantisedMatrix(new ModelFileWriter().AddMatrix("m", [.. ones, .. ones.Select(one => -one)], [0, 0]).Mapped(), "m")
            .Apply(ones, result);

        Assert.Equal([64, -64], result[..2].Select(value => MathF.Round(value, 2)));
    }
}
