using System.Buffers.Text;
using System.Text;
using System.Text.Json.Serialization;
using Zhupi.Checking;
using Zhupi.Grading.Localization;

namespace Zhupi.Pipeline.Batches;

/// <summary>What users are told of a batch: the state of its latest run, and the report that they can read meanwhile.</summary>
/// <param name="State">queued, checking, done or failed.</param>
/// <param name="Cause">Why it failed.</param>
/// <param name="Reason">Why the run was started: upload, reprocess or schedule.</param>
/// <param name="RegradeDue">Its checker is out of date, and it will be regraded when nothing else is waiting.</param>
internal sealed record BatchStatus(
    string Batch,
    string State,
    RunProgress Progress,
    string? Cause,
    string Reason,
    string File,
    DateTimeOffset UploadedAt,
    string Run,
    string? Checker,
    bool RegradeDue,
    ReportStatus? Report)
{
    /// <summary>Azure's proxy cannot tell a slash from a name's own "%2F", so such a name goes in base64.</summary>
    public string StatusUrl => Batch.Contains("%2F", StringComparison.OrdinalIgnoreCase)
        ? $"/api/base64/batches/{Base64Url.EncodeToString(Encoding.UTF8.GetBytes(Batch))}"
        : $"/api/batches/{Uri.EscapeDataString(Batch)}";

    /// <summary>Only in the answer to an upload: whether it took the place of a batch of the same name.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public bool? Replaced { get; init; }

    private Message? Failure { get; init; }

    public static BatchStatus Of(Batch batch, int chunksDone)
    {
        var run = batch.Latest;
        var state = run.Phase == RunPhase.Aggregating ? RunPhase.Checking : run.Phase;
        return new(
            batch.Name,
            state.ToId(),
            RunProgress.Of(run, chunksDone, DateTimeOffset.UtcNow),
            state == RunPhase.Failed ? run.Trouble : null,
            run.Cause.ToId(),
            run.Upload.Blob,
            run.Upload.At,
            run.Id,
            run.Checker,
            batch.RegradeDue,
            batch.Published is { } done ? new(done.Checker!, done.ActiveAt, done.Essays, done.Rejected, done.Errors, done.Change) : null)
        {
            Failure = state == RunPhase.Failed ? run.ExplainFailure() : null,
        };
    }

    /// <summary>The same, with its cause in the reader's words.</summary>
    public BatchStatus Explained(Audience audience) => this with { Cause = Failure?.Render(audience) };
}

internal sealed record ReportStatus(
    string Checker, DateTimeOffset GradedAt, int Essays, int Rejected, long CheckerErrors, RunChange? Change)
{
    /// <summary>As in the report: where an essay has a review, the teacher's marks.</summary>
    public long Errors { get; init; } = CheckerErrors;

    public int ReviewedEssays { get; init; }
}
