namespace Zhupi.Pipeline.Batches;

/// <param name="Percent">Of the text. It is 100 only when the totals are stored too.</param>
/// <param name="SecondsLeft">At the pace so far; null unless some chunks are checked and some are not.</param>
internal sealed record RunProgress(int Percent, int ChunksDone, int Chunks, int Essays, int? SecondsLeft)
{
    public static RunProgress Of(Run run, int chunksDone, DateTimeOffset now)
    {
        var share = run.SizesOfChunks().ShareOf(chunksDone, run.Chunks);
        var secondsLeft = run is { Phase: RunPhase.Checking, CheckingSince: { } since } && share is > 0 and < 1
            ? (int?)Math.Round(Math.Max((now - since).TotalSeconds, 0) * (1 - share) / share)
            : null;
        return new(run.Phase == RunPhase.Done ? 100 : Math.Min((int)(100 * share), 99), chunksDone, run.Chunks, run.Essays, secondsLeft);
    }
}
