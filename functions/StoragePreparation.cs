using Microsoft.Azure.Functions.Worker;
using Microsoft.Azure.Functions.Worker.Middleware;
using Zhupi.Grading.Temporary;
using Zhupi.Pipeline;
using Zhupi.Pipeline.Storage;

namespace Zhupi.Functions;

/// <summary>
/// At the first invocation, creates what storage lacks and lets temporary files overflow to it. At start-up, a role not yet in force
/// would stop the app.
/// </summary>
internal sealed class StoragePreparation(StorageAccount storage, PipelineSettings settings, BlobOverflow overflow)
    : IFunctionsWorkerMiddleware
{
    /// <summary>Of the 0.8 GB that a Flex Consumption instance has, which the host uses too.</summary>
    private const long UsualTemporaryBytes = 500 << 20;

    private readonly TemporarySpace space = new(settings.TemporaryBytes ?? UsualTemporaryBytes, overflow);
    private volatile bool isPrepared;

    public async Task Invoke(FunctionContext context, FunctionExecutionDelegate next)
    {
        if (!isPrepared)
        {
            await storage.PrepareAsync(context.CancellationToken);
            TemporarySpace.Current = space;
            isPrepared = true;
        }

        await next(context);
    }
}
