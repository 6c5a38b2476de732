using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Ngrams;

/// <summary>Writes what <see cref="NgramModel"/> reads.</summary>
internal static class NgramWriter
{
    public static ushort Pack(float logProbability, float logBackOff) =>
        (ushort)((byte.CreateSaturating(MathF.Round(logProbability / NgramModel.ProbabilityStep)) << 8)
            | (byte)sbyte.CreateSaturating(MathF.Round(logBackOff / NgramModel.BackOffStep)));

    public static ModelFileWriter AddNgrams(
        this ModelFileWriter writer, string name, int order, IReadOnlyCollection<(Key, ushort)> entries) =>
        writer.AddCompactTable(name, entries).AddArray(name + ".order", [order]);
}
