using System.IO.Pipelines;

namespace Zhupi.Grading.Temporary;

internal static class Piping
{
    private static readonly PipeOptions Options =
        new(pauseWriterThreshold: 1 << 20, resumeWriterThreshold: 1 << 19, useSynchronizationContext: false);

    /// <summary>
    /// Gives a reader what a writer writes, as it goes and with no file between them. The writer may block, and waits for the reader.
    /// If either fails, so does the other. Both have ended when this returns.
    /// </summary>
    public static async Task RunAsync(
        Func<Stream, CancellationToken, Task> write, Func<PipeReader, Task> read, CancellationToken cancellation)
    {
        var pipe = new Pipe(Options);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var writing = Task.Run(WriteAsync, CancellationToken.None);
        var reading = read(pipe.Reader);
        await reading.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        await (reading.IsCompletedSuccessfully ? Task.CompletedTask : stop.CancelAsync());
        await pipe.Reader.CompleteAsync();

        // The writer's error comes first, since the reader's may only be that the file broke off.
        await Task.WhenAll(writing, reading);

        async Task WriteAsync()
        {
            try
            {
                var output = new BufferedStream(pipe.Writer.AsStream(leaveOpen: true), 1 << 16);
                await write(output, stop.Token);
                await output.FlushAsync(stop.Token);
                await pipe.Writer.CompleteAsync();
            }
            catch (Exception error)
            {
                await pipe.Writer.CompleteAsync(error);
                throw;
            }
        }
    }
}
