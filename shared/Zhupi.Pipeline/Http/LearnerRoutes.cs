using Microsoft.AspNetCore.Http;
using Zhupi.Grading.Localization;
using Zhupi.Pipeline.Management;

namespace Zhupi.Pipeline.Http;

/// <summary>Erasing a learner, whose id is in the query because logs keep paths.</summary>
internal sealed class LearnerRoutes(LearnerErasure erasure) : IRoutes
{
    public IEnumerable<Route> Routes => [new("DELETE", "/api/learners", (request, _) => EraseAsync(request))];

    // It goes on to the end even if the client has gone. An empty ?batch= is a script's slip, and must not come to mean all.
    private async Task<IResult> EraseAsync(HttpRequest request) =>
        request.Query["id"] is [{ Length: > 0 } id] && request.Query["batch"] is ([] or [{ Length: > 0 }]) and var batch
            ? request.PrivateJson(await erasure.EraseAsync(id, batch.SingleOrDefault(), CancellationToken.None))
            : throw request.Refuse(StatusCodes.Status400BadRequest, Message.Of("erasure.parameters"));
}
