using Zhupi.Grading.Temporary;
using Zhupi.Pipeline.Storage;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Storage;

public class TemporarySpaceTests(Azurite azurite) : StorageTest(azurite)
{
    private const int Megabyte = 1 << 20;

    private BlobOverflow Overflow => Healthy.Get<BlobOverflow>();

    [Theory]
    [InlineData(0)]
    [InlineData(Megabyte / 2)]
    public async Task A_file_that_overflows_reads_and_writes_as_one_in_memory_does(int onDisk)
    {
        var (random, expected) = (new Random(1), new MemoryStream());
        using (var file = new OverflowingFile(new TemporarySpace(onDisk, Overflow)))
        {
            for (var step = 0; step < 60; step++)
            {
                var bytes = new byte[random.Next(2) == 0 ? random.Next(100) : random.Next(Megabyte / 2)];
                random.NextBytes(bytes);
                file.Position = expected.Position = step % 5 == 4 ? random.NextInt64(expected.Length) : expected.Length;
                file.Write(bytes);
                expected.Write(bytes);

                file.Position = expected.Position = random.NextInt64(expected.Length + 1);
                Assert.Equal(new BinaryReader(expected).ReadBytes(bytes.Length), new BinaryReader(file).ReadBytes(bytes.Length));
            }

            file.Position = 0;
            Assert.Equal(expected.ToArray(), (await BinaryData.FromStreamAsync(file)).ToArray());
            Assert.InRange((await EverythingStoredAsync()).Count, 3, 1 + (expected.Length / Megabyte));
        }

        Assert.Empty(await EverythingStoredAsync());
    }

    [Fact]
    public async Task Files_share_the_disk_and_give_it_back()
    {
        var space = new TemporarySpace(3 * Megabyte, Overflow);
        using (Stream first = new OverflowingFile(space), second = new OverflowingFile(space))
        {
            first.Write(new byte[3 * Megabyte]);
            Assert.Empty(await EverythingStoredAsync());
            second.Write(new byte[3 * Megabyte]);
            Assert.NotEmpty(await EverythingStoredAsync());
        }

        using var third = new OverflowingFile(space);
        third.Write(new byte[3 * Megabyte]);
        Assert.Empty(await EverythingStoredAsync());
    }

    [Fact]
    public async Task What_a_dead_worker_left_is_removed_once_it_is_old()
    {
        Overflow.Write("left/0", new byte[1]);

        await Overflow.DeleteOlderAsync(BlobOverflow.Lifetime, CancellationToken.None);
        Assert.Equal(["scratch/left/0"], await EverythingStoredAsync());
        await Overflow.DeleteOlderAsync(TimeSpan.Zero, CancellationToken.None);
        Assert.Empty(await EverythingStoredAsync());
    }
}
