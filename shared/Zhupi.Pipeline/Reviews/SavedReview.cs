using System.Text.Json.Serialization;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Intake;

namespace Zhupi.Pipeline.Reviews;

/// <summary>A review with the essay that it was made on, so that it can be read whatever becomes of the batch's file.</summary>
/// <param name="SaveId">Drawn for each save, which thereby knows its own write when the reply was lost.</param>
internal sealed record SavedReview(Essay Essay, Review Review, DateTimeOffset SavedAt, Guid SaveId)
{
    [JsonIgnore]
    public ReviewVersion Version { get; init; }
}

/// <param name="Key">The essay's.</param>
/// <param name="ETag">Without its quotation marks.</param>
internal readonly record struct ReviewVersion(string Key, string ETag);
