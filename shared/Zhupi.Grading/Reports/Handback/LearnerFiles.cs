using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text.Json;
using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Reports.Handback;

/// <summary>A Word file for each learner of a report, in a zip or in a folder.</summary>
internal static class LearnerFiles
{
    /// <summary>Where they lie in a report's folder.</summary>
    public const string Folder = "handback";

    public static async Task WriteZipAsync(ReportSource source, Stream output, CancellationToken cancellation)
    {
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        await foreach (var (name, content) in MakeAsync(source, cancellation))
        {
            using var entry = zip.CreateEntry(name, CompressionLevel.Fastest).Open();
            entry.Write(content);
        }
    }

    /// <summary>Other files in the folder stay: a teacher may have put them there.</summary>
    public static async Task WriteFolderAsync(ReportSource source, string folder, CancellationToken cancellation)
    {
        Directory.CreateDirectory(folder);
        await foreach (var (name, content) in MakeAsync(source, cancellation))
        {
            await WholeFile.WriteAsync(Path.Combine(folder, name), file => file.WriteAsync(content, cancellation).AsTask());
        }
    }

    private static IAsyncEnumerable<(string Name, byte[] Content)> MakeAsync(ReportSource source, CancellationToken cancellation)
    {
        var names = new LearnerFileNames();
        return ByLearnerAsync(source, cancellation)
            .Select(essays => (names.Take(essays[0].Essay), LearnerDocument.Write(essays, source.Handback, source.Language)));
    }

    /// <summary>Gives a learner's essays as soon as the last is read, so that a download starts at once.</summary>
    private static async IAsyncEnumerable<List<ReturnedEssay>> ByLearnerAsync(
        ReportSource source, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var counts = await source.Learners.ToDictionaryAsync(
            learner => learner.LearnerId, learner => learner.Batches.Sum(batch => batch.Tally.Essays), cancellationToken: cancellation);
        var waiting = new Dictionary<string, List<long>>();
        using var spool = new Spool();
        await foreach (var graded in source.Essays.WithCancellation(cancellation))
        {
            var (essay, learner) = (ReturnedEssay.Of(graded, source.Handback, source.Language), graded.Essay.LearnerId);
            var earlier = waiting.Remove(learner, out var positions) ? positions : [];

            // Essays that name no learner may be different people's.
            if (learner == Essay.Unknown || earlier.Count + 1 == counts[learner])
            {
                yield return [.. earlier.Select(Read), essay];
            }
            else
            {
                earlier.Add(spool.Append(JsonSerializer.SerializeToUtf8Bytes(essay, ReportJson.Options)));
                waiting[learner] = earlier;
            }
        }

        if (waiting.Count > 0)
        {
            throw new InvalidDataException("The stored statistics count essays that the stored results lack. Reprocess the batch.");
        }

        ReturnedEssay Read(long position) => JsonSerializer.Deserialize<ReturnedEssay>(spool.Read(position), ReportJson.Options)!;
    }
}
