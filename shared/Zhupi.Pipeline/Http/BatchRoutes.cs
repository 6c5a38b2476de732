using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Zhupi.Grading;
using Zhupi.Grading.Intake;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Management;

namespace Zhupi.Pipeline.Http;

/// <summary>Uploading, following, reprocessing and deleting batches.</summary>
internal sealed class BatchRoutes(BatchService service) : IRoutes
{
    public IEnumerable<Route> Routes =>
    [
        new("PUT", "/api/uploads/{file}", UploadAsync),
        new("GET", "/api/batches", async (request, _) => Results.Ok(await service.ListAsync(request.HttpContext.RequestAborted))),
        new("GET", "/api/batches/{batch}", async (request, batch) =>
            Results.Ok(await service.StatusAsync(batch, request.HttpContext.RequestAborted))),
        new("DELETE", "/api/batches/{batch}", DeleteAsync),
        new("POST", "/api/batches/{batch}/reprocess", ReprocessAsync),
    ];

    private async Task<IResult> UploadAsync(HttpRequest request, string file)
    {
        var blobName = BatchName.ToBlob(BatchName.OfBlob(file), file[BatchName.OfBlob(file).Length..]);
        var settings = SettingsOf(request);

        // The whole body is taken before anything is stored, so a broken upload replaces nothing.
        await using var content = Spool.TemporaryFile();
        if (request.HttpContext.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = Limits.Standard.FileBytes;
        }

        await request.Body.CopyToAsync(content, request.HttpContext.RequestAborted);
        if (content.Length == 0)
        {
            throw new ProblemException(StatusCodes.Status400BadRequest, "The request has no body. Send the file itself as the body.");
        }

        content.Position = 0;
        var status = await service.UploadAsync(
            blobName, content, settings with { FileName = file }, ownRules: null, engine: null, CancellationToken.None);
        return Results.Accepted(status.StatusUrl, status);
    }

    // "?fast", with no value, is a switch that is on.
    private static BatchSettings SettingsOf(HttpRequest request) => BatchSettings.Parse(
        key => request.Query[key].Select(value => key == BatchSettings.FastKey && value is "" ? "true" : value ?? ""));

    // Like an upload, these go on to the end even if the client has gone.
    private async Task<IResult> DeleteAsync(HttpRequest request, string batch)
    {
        await service.DeleteAsync(batch, CancellationToken.None);
        return Results.NoContent();
    }

    private async Task<IResult> ReprocessAsync(HttpRequest request, string batch)
    {
        var status = await service.ReprocessAsync(batch, engine: null, CancellationToken.None);
        return Results.Accepted(status.StatusUrl, status);
    }
}
