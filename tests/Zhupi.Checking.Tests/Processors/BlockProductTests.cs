using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Zhupi.Checking.Parts.Neural;

namespace Zhupi.Checking.Tests.Processors;

public class BlockProductTests
{
    private const int Inputs = 96;

    // Eight weights of 32 come to 256, and with inputs of 127 to 32,512; of 33 they would overflow.
    [Theory]
    [InlineData(32, 32, Headroom.LongRun)]
    [InlineData(-32, -32, Headroom.LongRun)]
    [InlineData(-32, 32, Headroom.LongRun)]
    [InlineData(33, 33, Headroom.ShortRun)]
    [InlineData(-33, -33, Headroom.ShortRun)]
    [InlineData(63, 63, Headroom.ShortRun)]
    [InlineData(-63, 63, Headroom.ShortRun)]
    public void The_sums_are_exact_even_at_the_limits_of_16_bits(int leastWeight, int mostWeight, int run)
    {
        var random = new Random(1);
        sbyte[] block = [.. new int[Inputs * QuantisedMatrix.Block].Select(_ => (sbyte)random.Next(leastWeight, mostWeight + 1))];
        byte[] inputs = [.. new int[Inputs * BlockProduct.RowsAtOnce].Select((_, at) => (byte)(at < Inputs ? 127 : random.Next(128)))];
        int[] expected =
        [
            .. from row in inputs.Chunk(Inputs)
               from output in Enumerable.Range(0, QuantisedMatrix.Block)
               select row.Select((input, at) => input * block[QuantisedMatrix.IndexOf(output, at, Inputs)]).Sum(),
        ];

        Assert.Equal(run, Headroom.RunOf(block));
        foreach (var product in (BlockProduct[])[BlockProduct.Quickest, new BlockProduct<PortableLanes, Vector128<int>>()])
        {
            foreach (var rows in (int[])[1, BlockProduct.RowsAtOnce])
            {
                var totals = new int[rows * QuantisedMatrix.Block];
                product.Compute(MemoryMarshal.Cast<byte, int>(inputs.AsSpan(0, rows * Inputs)), block, run, totals);
                Assert.Equal(expected[..totals.Length], totals);
            }
        }
    }

    [Fact]
    public void One_heavy_run_anywhere_in_a_block_is_noticed()
    {
        var block = new sbyte[Inputs * QuantisedMatrix.Block];
        foreach (var input in (int[])[82, 83, 86, 87, 94])
        {
            block[QuantisedMatrix.IndexOf(output: 63, input, Inputs)] = -52;
        }

        Assert.Equal(Headroom.ShortRun, Headroom.RunOf(block));
    }
}
