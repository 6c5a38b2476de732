using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;
using Zhupi.Grading.Localization;
using Zhupi.Grading.Reviews;
using Zhupi.Pipeline.Management;
using Zhupi.Pipeline.Reviews;

namespace Zhupi.Pipeline.Http;

/// <summary>An essay for a teacher to review, and the review.</summary>
internal sealed class ReviewRoutes(ReviewService service) : IRoutes
{
    private const string Essay = "/api/batches/{batch}/essays/{key}";
    private const string Review = Essay + "/review";

    public IEnumerable<Route> Routes =>
    [
        new("GET", Essay, EssayAsync),
        new("GET", Review, async (request, batch) =>
            Reply(request, await service.FindAsync(batch, KeyOf(request), request.HttpContext.RequestAborted))),
        new("PUT", Review, (request, batch) => RefusingAsync(request, () => SaveAsync(request, batch))),
        new("DELETE", Review, (request, batch) => RefusingAsync(request, () => WithdrawAsync(request, batch))),
        new("GET", "/api/batches/{batch}/reviews", ListAsync),
    ];

    private async Task<IResult> EssayAsync(HttpRequest request, string batch) => request.PrivateJson(new EssayToReviewJson(
        await service.EssayAsync(batch, KeyOf(request), request.HttpContext.RequestAborted), request.MessageLanguage()));

    private async Task<IResult> ListAsync(HttpRequest request, string batch)
    {
        var (language, onlyOutdated) = (request.MessageLanguage(), request.Query["outdated"] is [.., "" or "true"]);
        var reviews = await service.ListAsync(batch, request.HttpContext.RequestAborted);
        return request.PrivateJson(
            reviews.Where(found => found.IsOutdated || !onlyOutdated).Select(found => new ReviewJson(found, language)));
    }

    // These go on to the end even if the client has gone.
    private async Task<IResult> SaveAsync(HttpRequest request, string batch)
    {
        // A language that is not ours is refused now, and not after the review is saved.
        _ = request.MessageLanguage();
        var form = await request.ReadJsonAsync<ReviewForm>(path => Message.Of("review.notJson", path));
        var saved = await service.SaveAsync(batch, KeyOf(request), form, PreconditionOf(request), CancellationToken.None);
        return Reply(request, new FoundReview(saved, IsOutdated: false));
    }

    private async Task<IResult> WithdrawAsync(HttpRequest request, string batch)
    {
        await service.WithdrawAsync(batch, KeyOf(request), PreconditionOf(request), CancellationToken.None);
        return Results.NoContent();
    }

    private static async Task<IResult> RefusingAsync(HttpRequest request, Func<Task<IResult>> change)
    {
        try
        {
            return await change();
        }
        catch (InvalidReviewException error)
        {
            throw request.Refuse(StatusCodes.Status400BadRequest, error.Explanation);
        }
        catch (ReviewConflictException error)
        {
            throw request.Refuse(StatusCodes.Status412PreconditionFailed, error.Explanation);
        }
    }

    private static IResult Reply(HttpRequest request, FoundReview found)
    {
        var review = new ReviewJson(found, request.MessageLanguage());
        request.HttpContext.Response.Headers.ETag = review.Etag;
        return request.PrivateJson(review);
    }

    private static string KeyOf(HttpRequest request) => (string)request.RouteValues["key"]!;

    private static Precondition PreconditionOf(HttpRequest request) =>
        new(TagsOf(request.Headers.IfMatch), TagsOf(request.Headers.IfNoneMatch));

    // The framework's parser drops a tag that has lost its quotation marks, which would turn a guarded save into an overwrite.
    private static List<string> TagsOf(StringValues header) =>
        [.. header.SelectMany(line => line!.Split(',', StringSplitOptions.TrimEntries)).Select(tag => tag.Split("W/")[^1].Trim('"'))];
}
