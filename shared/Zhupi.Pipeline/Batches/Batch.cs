using System.Text.Json.Serialization;

namespace Zhupi.Pipeline.Batches;

/// <summary>A batch's row: the one place that says which runs count. Data under any other run is garbage, and stays so.</summary>
/// <param name="Latest">The run that was started last, in whatever state.</param>
/// <param name="Published">The last run that was finished, which is what readers see.</param>
internal sealed record Batch(string Name, Run Latest, Run? Published = null)
{
    /// <summary>Its checker is out of date, and it is waiting for a quiet moment.</summary>
    public bool RegradeDue { get; init; }

    [JsonIgnore]
    public bool IsBusy => Latest.Phase is not (RunPhase.Done or RunPhase.Failed);

    public bool IsWorkingOn(string runId) => IsBusy && Latest.Id == runId;

    public bool Keeps(string runId) => IsWorkingOn(runId) || Published?.Id == runId || Published?.Drafts?.Contains(runId) == true;

    /// <summary>With the published run changed or replaced, also where it is the latest.</summary>
    public Batch WithPublished(Run run) => this with { Published = run, Latest = Latest.Id == Published?.Id ? run : Latest };
}
