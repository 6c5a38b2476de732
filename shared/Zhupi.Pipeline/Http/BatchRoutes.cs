using Microsoft.AspNetCore.Http;
using Zhupi.Pipeline.Management;

namespace Zhupi.Pipeline.Http;

/// <summary>Following, reprocessing and deleting batches.</summary>
internal sealed class BatchRoutes(BatchService service) : IRoutes
{
    public IEnumerable<Route> Routes =>
    [
        new("GET", "/api/batches", ListAsync),
        new("GET", "/api/batches/{batch}", async (request, batch) =>
            Results.Ok((await service.StatusAsync(batch, request.HttpContext.RequestAborted)).Explained(request.Audience()))),
        new("DELETE", "/api/batches/{batch}", DeleteAsync),
        new("POST", "/api/batches/{batch}/reprocess", ReprocessAsync),
    ];

    private async Task<IResult> ListAsync(HttpRequest request, string unused) => Results.Ok(
        Array.ConvertAll(await service.ListAsync(request.HttpContext.RequestAborted), status => status.Explained(request.Audience())));

    // These go on to the end even if the client has gone.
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
