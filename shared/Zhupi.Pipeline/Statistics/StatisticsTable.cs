using System.Runtime.CompilerServices;
using Azure;
using Azure.Data.Tables;
using Zhupi.Checking;
using Zhupi.Grading;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Tallies;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Storage;

namespace Zhupi.Pipeline.Statistics;

/// <summary>
/// The tallies of runs. A run's partition RUN.groups has a row for the totals, each level, native language, class and title,
/// and RUN.learners (in a large run, RUN.learners.0-of-N and so on) a row for each learner. There is no row for an essay.
/// </summary>
internal sealed class StatisticsTable(StorageAccount storage)
{
    private const string Totals = "totals";
    private const string Learner = "learner";

    private readonly TableClient table = storage.Tables.GetTableClient(Names.Tables.Statistics);

    public async Task WriteAsync(Run run, BatchTallies tallies, CancellationToken cancellation)
    {
        var groups = GroupsOf(run.Id);
        await table.UpsertAllAsync(
            [
                Row(groups, Totals, "", tallies.Groups.Totals),
                .. tallies.Groups.StatedGroupings.SelectMany(
                    grouping => tallies.Groups[grouping].Select(group => Row(groups, grouping.ToId(), group.Key, group.Value))),
            ],
            cancellation);
        foreach (var (partition, learners) in tallies.Learners.ReadGroupedBy(learnerId => PartitionOf(run, learnerId)))
        {
            await table.UpsertAllAsync(
                learners.Select(learner => Row(partition, Learner, learner.LearnerId, learner.Batches[0].Tally)), cancellation);
        }
    }

    /// <summary>One partition query.</summary>
    public async Task<GroupTallies> ReadGroupsAsync(string runId, CancellationToken cancellation)
    {
        var groups = new GroupTallies();
        await foreach (var row in Partition(GroupsOf(runId), cancellation))
        {
            var tally = StoredTally.FromBytes(TallyOf(row));
            if (row.GetString("Kind") == Totals)
            {
                groups.Totals.Merge(tally);
            }
            else if (Ids.Parse<Grouping>(row.GetString("Kind")) is { } grouping)
            {
                groups.Merge(grouping, row.GetString("Name"), tally);
            }
        }

        // A run in which no essay states a class has no rows for classes, and the same goes for titles.
        foreach (var grouping in GroupTallies.Groupings.Where(grouping => groups[grouping].Count == 0 && groups.Totals.Essays > 0))
        {
            groups.Merge(grouping, Essay.Unknown, groups.Totals);
        }

        return groups;
    }

    /// <summary>One row, by its key. Null if the learner has no essay in the run.</summary>
    public async Task<byte[]?> ReadLearnerAsync(Run run, string learnerId, CancellationToken cancellation) =>
        await table.GetEntityIfExistsAsync<TableEntity>(
            PartitionOf(run, learnerId), RowKey(Learner, learnerId), cancellationToken: cancellation)
            is { HasValue: true } row ? TallyOf(row.Value!) : null;

    public IAsyncEnumerable<(string LearnerId, byte[] Tally)> ReadLearnersAsync(Run run, CancellationToken cancellation) =>
        AsyncEnumerable.Range(0, run.LearnerPartitions)
            .SelectMany(index => Partition(LearnersOf(run, index), cancellation))
            .Select(row => (row.GetString("Name"), TallyOf(row)));

    /// <summary>The runs that have any row and whose ids start with a prefix, found by skipping from each to the next.</summary>
    public async IAsyncEnumerable<string> RunIdsAsync(string prefix, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var after = prefix;
        while (await FirstPartitionAsync(after, prefix + "~", cancellation) is { } partition)
        {
            var runId = partition.Split('.')[0];
            yield return runId;
            after = runId + ".~";
        }
    }

    public async Task DeleteAsync(string runId, CancellationToken cancellation)
    {
        for (var after = runId; await FirstPartitionAsync(after, runId + ".~", cancellation) is { } partition; after = partition)
        {
            await table.DeletePartitionAsync(partition, cancellation);
        }
    }

    private static string GroupsOf(string runId) => $"{runId}.groups";

    private static string LearnersOf(Run run, int index) =>
        run.LearnerPartitions == 1 ? $"{run.Id}.learners" : $"{run.Id}.learners.{index}-of-{run.LearnerPartitions}";

    private static string PartitionOf(Run run, string learnerId) =>
        LearnersOf(run, Convert.ToInt32(StorageKey.Of(learnerId)[..6], 16) % run.LearnerPartitions);

    private static string RowKey(string kind, string name) => $"{kind}-{StorageKey.Of(name)}";

    // Reports read only the tally. The counts beside it are for whoever queries the table with other tools.
    private static TableEntity Row(string partition, string kind, string name, Tally tally)
    {
        var row = new TableEntity(partition, RowKey(kind, name))
        {
            ["Format"] = StoredFormat.Version,
            ["Kind"] = kind,
            ["Name"] = name,
            ["Essays"] = checked((int)tally.Essays),
            ["Characters"] = checked((int)tally.Characters),
            ["Errors"] = checked((int)tally.Errors.Count),
        };
        foreach (var (index, part) in tally.ToBytes().Chunk(StoredTally.MostBytes).Index())
        {
            row[TallyProperty(index)] = part;
        }

        return row;
    }

    private static byte[] TallyOf(TableEntity row)
    {
        StoredFormat.Require(row.GetInt32("Format") ?? 0, "row of statistics");
        var parts = Enumerable.InfiniteSequence(0, 1).Select(TallyProperty).TakeWhile(row.ContainsKey);
        return [.. parts.SelectMany(row.GetBinary)];
    }

    // A large group's clusters run over into Tally2.
    private static string TallyProperty(int index) => index == 0 ? "Tally" : $"Tally{index + 1}";

    private AsyncPageable<TableEntity> Partition(string key, CancellationToken cancellation) =>
        table.QueryAsync<TableEntity>(TableClient.CreateQueryFilter($"PartitionKey eq {key}"), cancellationToken: cancellation);

    private ValueTask<string?> FirstPartitionAsync(string after, string before, CancellationToken cancellation) => table
        .QueryAsync<TableEntity>(
            TableClient.CreateQueryFilter($"PartitionKey gt {after} and PartitionKey lt {before}"), 1, ["PartitionKey"], cancellation)
        .Select(row => row.PartitionKey)
        .FirstOrDefaultAsync(cancellation);
}
