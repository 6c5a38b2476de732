using System.Security.Cryptography;
using Zhupi.Grading.Localization;
using Zhupi.Pipeline.Storage;

namespace Zhupi.Pipeline.Batches;

/// <summary>One grading of one upload, with one set of settings, by one version of the checker.</summary>
/// <param name="Settings">As <see cref="BatchSettings"/> writes them; final once the run has a <see cref="Checker"/>.</param>
internal sealed record Run(string Id, Upload Upload, IReadOnlyDictionary<string, string> Settings, RunCause Cause)
{
    public RunPhase Phase { get; init; }

    /// <summary>The code and model that a worker must have to take part. While it is null, any worker may claim the run.</summary>
    public string? Engine { get; init; }

    /// <summary>The engine with the rules as they were when the run was claimed.</summary>
    public string? Checker { get; init; }

    /// <summary>The most that a chunk holds. Fixed with the checker, so that two workers who both split the run cut it alike.</summary>
    public int ChunkCharacters { get; init; }

    public int Chunks { get; init; }

    /// <summary>Read from the file; once the run is done, graded.</summary>
    public int Essays { get; init; }

    public int Rejected { get; init; }

    public long Errors { get; init; }

    /// <summary>Over how many partitions its learners' rows are spread.</summary>
    public int LearnerPartitions { get; init; } = 1;

    /// <summary>When it last changed phase, or a worker last said that it was at work.</summary>
    public DateTimeOffset ActiveAt { get; init; }

    public DateTimeOffset? CheckingSince { get; init; }

    /// <summary>The last thing that went wrong, which is the cause if the run fails.</summary>
    public string? Trouble { get; init; }

    /// <summary>Why it failed, in a form that can be put into any language.</summary>
    public Message? Failure { get; init; }

    /// <summary>How it differs from the run that it replaced.</summary>
    public RunChange? Change { get; init; }

    /// <summary>The ids of copies of this published run that erasures are making. The first to be whole takes its place.</summary>
    public IReadOnlyList<string>? Drafts { get; init; }

    public ChunkSizes SizesOfChunks() => ChunkSizes.For(BatchSettings.IsFast(Settings), most: ChunkCharacters);

    public Message ExplainFailure() => Failure is { IsKnown: true } ? Failure : Message.Verbatim(Trouble ?? "");

    /// <summary>Never made twice, so a run that has been given up cannot come back while its data is being removed.</summary>
    public static string NewId(string batch) => $"{StorageKey.Of(batch)}-{RandomNumberGenerator.GetHexString(16, lowercase: true)}";

    /// <summary>The <see cref="StorageKey"/> of the batch that a run belongs to.</summary>
    public static string BatchKeyOf(string runId) => runId.Split('-')[0];
}

internal enum RunPhase
{
    Queued,
    Checking,
    Aggregating,
    Done,
    Failed,
}

internal enum RunCause
{
    Upload,

    /// <summary>A user asked for it.</summary>
    Reprocess,

    /// <summary>The checker was out of date. Nobody is waiting for it.</summary>
    Schedule,
}
