using Microsoft.AspNetCore.Http;
using Zhupi.Grading.Temporary;

namespace Zhupi.Pipeline.Http;

/// <summary>Sends a file while it is written, so that none is too large for the disk or too slow for Azure's 230 seconds.</summary>
internal static class StreamedFile
{
    /// <summary>Nothing is sent before there is this much, so that a smaller file has a length, and an early failure a status.</summary>
    private const int HeldBytes = 1 << 20;

    /// <param name="downloadName">Null for a file to be shown in the browser.</param>
    public static Task SendAsync(
        HttpContext context, string contentType, string? downloadName, Func<Stream, CancellationToken, Task> write) => Piping.RunAsync(
        write,
        async file =>
        {
            var start = await file.ReadAtLeastAsync(HeldBytes, context.RequestAborted);
            context.Response.ContentLength = start.IsCompleted ? start.Buffer.Length : null;
            file.AdvanceTo(start.Buffer.Start);
            await Results.Stream(body => file.CopyToAsync(body, context.RequestAborted), contentType, downloadName).ExecuteAsync(context);
        },
        context.RequestAborted);
}
