using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Zhupi.Checking.Text;
using Zhupi.Pipeline.Storage;

namespace Zhupi.Pipeline.Rules;

/// <summary>
/// The words that teachers have asked never to see flagged. They are a layer of the school's rules in a blob of their own, so that
/// adding one rewrites nobody's file, and storing a new file forgets none.
/// </summary>
internal sealed class AllowedWords(StorageAccount storage)
{
    public const int Longest = 50;

    private const string BlobName = "allowed-words.json";

    private readonly BlobClient blob = storage.Blobs.GetBlobContainerClient(Names.Containers.Rules).GetBlobClient(BlobName);

    public static bool IsWord(string word) => word.Length <= Longest && Han.Any(word)
        && !word.Any(character => char.IsControl(character) || character is '\u2028' or '\u2029' or >= '\uFFFE');

    /// <summary>In the order in which they were added.</summary>
    public async Task<List<string>> ReadAsync(CancellationToken cancellation) => (await ReadVersionAsync(cancellation)).Words;

    /// <summary>Null if there are none.</summary>
    public async Task<RuleFile?> ReadAsRulesAsync(CancellationToken cancellation) => await ReadAsync(cancellation) is [_, ..] words
        ? new RuleFile($"{Names.Containers.Rules}/{BlobName}", $"allow:\n{string.Concat(words.Select(word => $"  - {Quoted(word)}\n"))}")
        : null;

    /// <returns>All the words, afterwards.</returns>
    public Task<List<string>> AddAsync(string word, CancellationToken cancellation) =>
        UpdateAsync(words => words.Union([word]), cancellation);

    /// <inheritdoc cref="AddAsync" path="/returns"/>
    public Task<List<string>> RemoveAsync(string word, CancellationToken cancellation) =>
        UpdateAsync(words => words.Except([word]), cancellation);

    private static string Quoted(string word) => $"'{word.Replace("'", "''", StringComparison.Ordinal)}'";

    private async Task<List<string>> UpdateAsync(Func<List<string>, IEnumerable<string>> change, CancellationToken cancellation)
    {
        while (true)
        {
            var (before, unchanged) = await ReadVersionAsync(cancellation);
            List<string> after = [.. change(before)];
            try
            {
                if (after.Count != before.Count)
                {
                    await blob.UploadAsync(StoredJson.Write(after), new BlobUploadOptions { Conditions = unchanged }, cancellation);
                }

                return after;
            }
            catch (RequestFailedException error) when (error.Status == 412 || error.ErrorCode == BlobErrorCode.BlobAlreadyExists)
            {
                // Another teacher changed the list meanwhile.
            }
        }
    }

    private async Task<(List<string> Words, BlobRequestConditions Unchanged)> ReadVersionAsync(CancellationToken cancellation) =>
        await blob.TryDownloadAsync(cancellation) is { } stored
            ? (StoredJson.Read<List<string>>(stored.Content), new() { IfMatch = stored.Details.ETag })
            : ([], new() { IfNoneMatch = ETag.All });
}
