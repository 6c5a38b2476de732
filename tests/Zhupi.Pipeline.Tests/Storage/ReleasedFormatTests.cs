using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Azure.Data.Tables;
using Zhupi.Grading.Flags;
using Zhupi.Pipeline.Management;
using Zhupi.Pipeline.Reviews;
using Zhupi.Pipeline.Statistics;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Storage;

/// <summary>Released/ holds all that a release stored for a small model-written batch, and the report that it gave.</summary>
public partial class ReleasedFormatTests(Azurite azurite) : StorageTest(azurite)
{
    // Format 2 is that of a batch with 500 learners or more, so its file is compressed.
    [Theory]
    [InlineData("format-1.json")]
    [InlineData("format-2.json.gz")]
    public async Task A_released_batch_gives_its_report_whole_and_can_be_deleted(string file)
    {
        var released = await RestoreAsync(file);
        var reports = Healthy.Get<StoredReports>();

        using var report = await reports.OpenAsync("exam", learnerId: null, default, CancellationToken.None);
        var documents = JsonSerializer.DeserializeAsyncEnumerable<JsonNode>(
            BinaryData.FromString(await Exam.TextOfAsync(report.Source)).ToStream(), topLevelValues: true);
        var files = await documents.ToListAsync();

        // No essay of such a batch has a class or a review.
        Assert.True(JsonNode.DeepEquals(new JsonObject { ["unknown"] = files[0]!["totals"]!.DeepClone() }, files[0]!["classes"]));
        files[0]!.AsObject().Remove("classes");
        files[0]!["comparisons"]!.AsObject().Remove("classes");
        foreach (var group in GroupsOf(files[0]!))
        {
            Assert.True(group.Remove("reviewedEssays", out var reviewed) && (int)reviewed! == 0);
        }

        foreach (var essay in files.Skip(1).Select(line => line!.AsObject()))
        {
            Assert.True(essay.Remove("key") && essay.Remove("reviewed", out var reviewed) && !(bool)reviewed!);
        }

        Assert.Equal(released["essays"]!.AsArray().Count + 1, files.Count);
        Assert.All(released["essays"]!.AsArray().Prepend(released["report"]).Zip(files), file => AssertKept(file.First, file.Second));
        var (learner, _) = await reports.LearnerAsync("S1", "exam", CancellationToken.None);
        Assert.Equal(2, learner.Batches.Single().Tally.Essays);

        await Healthy.Service.DeleteAsync("exam", CancellationToken.None);
        Assert.Empty(await EverythingStoredAsync());
    }

    [Theory]
    [InlineData("format-1.json")]
    [InlineData("format-2.json.gz")]
    public async Task A_released_batch_can_be_reviewed_without_a_regrade(string file)
    {
        var released = await RestoreAsync(file);
        var (reports, service) = (Healthy.Get<StoredReports>(), Healthy.Get<ReviewService>());
        using var report = await reports.OpenAsync("exam", learnerId: null, default, CancellationToken.None);
        var graded = await report.Source.Essays.LastAsync(each => each.Findings.Count > 0);

        await service.SaveAsync("exam", graded.Key, new([]), Precondition.None, CancellationToken.None);

        var totals = (await reports.GroupsAsync("exam", CancellationToken.None)).Totals;
        Assert.Equal((long)released["report"]!["totals"]!["errors"]! - graded.Findings.Count, totals.Errors.Count);
        Assert.Null((await service.EssayAsync("exam", graded.Key, CancellationToken.None)).Graded.UnsureFindings);
    }

    [Fact]
    public async Task A_released_batch_is_screened_and_counted_by_learner_without_a_regrade_and_only_once()
    {
        var released = await RestoreAsync("format-1.json");
        using (var first = await Healthy.Get<StoredReports>().OpenAsync("exam", learnerId: null, default, CancellationToken.None))
        {
            Assert.All(
                await first.Source.Essays.ToListAsync(), graded => Assert.Contains(graded.Flags, flag => flag.Kind == FlagKind.TooShort));
        }

        var later = NewWorker(new((call, send) => Interception.PathOf(call).Contains("/results/", StringComparison.Ordinal)
            ? throw new InvalidOperationException("An essay was read.")
            : send()));
        using var report = await later.Get<StoredReports>().OpenAsync("exam", learnerId: null, default, CancellationToken.None);

        Assert.True(report.Source.HasFlags);
        Assert.Equal(released["report"]!["learners"]!.AsObject().Count, report.Source.Groups.Totals.Clusters.Count);
    }

    [Fact]
    public async Task A_learner_can_be_erased_from_a_released_batch_without_a_regrade()
    {
        var released = await RestoreAsync("format-1.json");

        await Healthy.Get<LearnerErasure>().EraseAsync("S1", batch: null, CancellationToken.None);

        using var report = await Healthy.Get<StoredReports>().OpenAsync("exam", learnerId: null, default, CancellationToken.None);
        Assert.Equal((string?)released["report"]!["checker"], report.Source.Checker);
        Assert.Equal(
            released["essays"]!.AsArray().Where(essay => (string?)essay!["learnerId"] != "S1")
                .Select(essay => ((string)essay!["text"]!, essay["findings"]!.AsArray().Count)),
            await report.Source.Essays.Select(graded => (graded.Essay.Text, graded.Findings.Count)).ToListAsync());
    }

    /// <summary>Nothing is lost, but that rates have two decimals and groups are weighed by learner.</summary>
    private static void AssertKept(JsonNode? released, JsonNode? now)
    {
        var path = released?.GetPath() ?? "";
        if (WeighedByLearner().IsMatch(path))
        {
            Assert.Equal(released!.GetValueKind() is JsonValueKind.Number, now!.GetValueKind() is JsonValueKind.Number);
        }
        else if (IsRate().IsMatch(path))
        {
            Assert.Equal((double)released!, (double)now!, 0.0056);
        }
        else if (released is JsonObject fields)
        {
            Assert.All(fields, field => Assert.True(now!.AsObject().ContainsKey(field.Key), $"{path}.{field.Key} has gone."));
            Assert.All(fields, field => AssertKept(field.Value, now![field.Key]));
        }
        else if (released is JsonArray items)
        {
            Assert.Equal(items.Count, now!.AsArray().Count);
            Assert.All(items.Zip(now.AsArray()), item => AssertKept(item.First, item.Second));
        }
        else
        {
            Assert.True(JsonNode.DeepEquals(released, now), $"{path} was {released}, and is {now}.");
        }
    }

    [GeneratedRegex(@"^\$\.report\.(comparisons\.\w+\.|(totals|levels|l1).*\.(low|high|small)$)")]
    private static partial Regex WeighedByLearner();

    [GeneratedRegex(@"([pP]er100|\.low|\.high)$")]
    private static partial Regex IsRate();

    private static IEnumerable<JsonObject> GroupsOf(JsonNode report) => ((string[])["levels", "l1", "learners"])
        .SelectMany(grouping => report[grouping]!.AsObject().Select(group => group.Value!)).Append(report["totals"]!)
        .Select(group => group.AsObject());

    private async Task<JsonNode> RestoreAsync(string file)
    {
        await using var stored = File.OpenRead(Path.Combine(AppContext.BaseDirectory, "Storage", "Released", file));
        await using Stream json = Path.GetExtension(file) == ".gz" ? new GZipStream(stored, CompressionMode.Decompress) : stored;

        // Messages are worded when a report is read, and this one has been reworded since.
        var released = JsonNode.Parse((await BinaryData.FromStreamAsync(json)).ToString().Replace(
            "each noun takes its own measure word",
            "件 counts clothes and matters; 个 is the general measure word, for nouns with none of their own",
            StringComparison.Ordinal))!;
        foreach (var blob in released["blobs"]!.AsArray())
        {
            await Storage.Blobs.GetBlobContainerClient((string)blob!["container"]!).GetBlobClient((string)blob["name"]!).UploadAsync(
                BinaryData.FromString((string)blob["text"]!).ToStream(),
                metadata: blob["metadata"].Deserialize<Dictionary<string, string>>());
        }

        foreach (var row in released["rows"]!.AsArray())
        {
            var properties = row!["properties"]!.AsObject().ToDictionary(property => property.Key, object (property) =>
                property.Key == "Tally" ? Convert.FromBase64String((string)property.Value!)
                : property.Value!.GetValueKind() == JsonValueKind.Number ? (int)property.Value
                : (string)property.Value!);
            await Storage.Tables.GetTableClient((string)row["table"]!).AddEntityAsync(new TableEntity(properties));
        }

        return released;
    }
}
