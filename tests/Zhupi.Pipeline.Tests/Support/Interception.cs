using Azure.Core;
using Azure.Core.Pipeline;

namespace Zhupi.Pipeline.Tests.Support;

/// <summary>Stands between a client and storage, where a test can watch a call, delay it, fail it or lose its reply.</summary>
/// <param name="around">Is given the call, and the means to send it.</param>
internal sealed class Interception(Func<HttpMessage, Func<Task>, Task> around) : HttpPipelinePolicy
{
    public static bool IsWrite(HttpMessage call) => call.Request.Method != RequestMethod.Get && call.Request.Method != RequestMethod.Head;

    public static bool IsWriteTo(HttpMessage call, string path) => IsWrite(call) && PathOf(call).Contains(path, StringComparison.Ordinal);

    public static string PathOf(HttpMessage call) => Uri.UnescapeDataString(call.Request.Uri.PathAndQuery);

    /// <summary>Does something once, just before the first call of a kind is sent.</summary>
    public static Interception Before(Func<HttpMessage, bool> isTheCall, Func<Task> meanwhile)
    {
        var done = 0;
        return new(async (call, send) =>
        {
            if (isTheCall(call) && Interlocked.Exchange(ref done, 1) == 0)
            {
                await meanwhile();
            }

            await send();
        });
    }

    /// <summary>The worker dies just before its so-manyth write, or just after it, and no later call gets through.</summary>
    /// <param name="count">Is told how many writes have been tried.</param>
    public static Interception StopAtWrite(int fatal, bool afterTheWrite, Action<int>? count = null)
    {
        var writes = 0;
        return new(async (call, send) =>
        {
            var written = IsWrite(call) ? Interlocked.Increment(ref writes) : writes;
            count?.Invoke(writes);
            if (written < fatal || (written == fatal && afterTheWrite && IsWrite(call)))
            {
                await send();
            }

            if (written >= fatal)
            {
                throw new WorkerStopped();
            }
        });
    }

    public override async ValueTask ProcessAsync(HttpMessage message, ReadOnlyMemory<HttpPipelinePolicy> pipeline) =>
        await around(message, () => ProcessNextAsync(message, pipeline).AsTask());

    public override void Process(HttpMessage message, ReadOnlyMemory<HttpPipelinePolicy> pipeline) =>
        throw new NotSupportedException("The pipeline makes no blocking call to storage.");
}

internal sealed class WorkerStopped : Exception;
