using System.Text;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Storage;

namespace Zhupi.Pipeline.Runs;

/// <summary>A queue message. It names work and never holds text.</summary>
/// <param name="Chunk">From 0, for the check stage.</param>
internal sealed record Work(string Batch, string Run, int Chunk = 0)
{
    public static Work OfLatestRun(Batch batch, int chunk = 0) => new(batch.Name, batch.Latest.Id, chunk);

    /// <exception cref="InvalidDataException">It is not one of ours, or of a newer format.</exception>
    public static Work Parse(string message) =>
        StoredJson.Read<Work>(Encoding.UTF8.GetBytes(message)) is { Batch: not null, Run: not null, Chunk: >= 0 } work
            ? work
            : throw new InvalidDataException("The message names no batch and run.");
}
