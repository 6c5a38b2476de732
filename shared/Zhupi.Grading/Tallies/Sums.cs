namespace Zhupi.Grading.Tallies;

/// <summary>A sum for each of a few small numbers, such as the members of an enum. Only those that are not zero are stored.</summary>
internal sealed class Sums
{
    private long[] sums = [];

    public long this[int key] => key < sums.Length ? sums[key] : 0;

    /// <summary>The total of the sums of all greater numbers.</summary>
    public long Above(int key) => sums.Skip(key + 1).Sum();

    public void Add(int key, long amount = 1)
    {
        if (key >= sums.Length)
        {
            Array.Resize(ref sums, key + 8);
        }

        sums[key] += amount;
    }

    public void Merge(Sums other, int sign = 1)
    {
        for (var key = other.sums.Length - 1; key >= 0; key--)
        {
            if (other.sums[key] != 0)
            {
                Add(key, sign * other.sums[key]);
            }
        }
    }

    public void Write(BinaryWriter writer) =>
        writer.WriteList(
            [.. Enumerable.Range(0, sums.Length).Where(key => sums[key] != 0)], (int key) => writer.WriteNumbers(key, sums[key]));

    public void Read(BinaryReader reader)
    {
        for (var left = reader.ReadNumber(); left > 0; left--)
        {
            Add(checked((ushort)reader.ReadNumber()), reader.ReadNumber());
        }
    }
}
