using Azure;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Localization;
using Zhupi.Pipeline.Batches;

namespace Zhupi.Pipeline.Http;

/// <summary>The whole HTTP API, behind two doors for the Functions app and one for the local server.</summary>
internal sealed partial class Api(IEnumerable<IRoutes> subjects, ILogger<Api> logger)
{
    private static readonly object LocalMark = new();

    // The longer pattern is the more specific: .../{batch}/report must be tried before .../{batch}.
    private readonly Route[] routes = [.. subjects.SelectMany(subject => subject.Routes).OrderByDescending(route => route.Pattern.Length)];

    /// <summary>Answers a request whose function key the host has checked.</summary>
    public Task AnswerKeyedAsync(HttpContext context) => AnswerAsync(context, routes);

    /// <summary>Answers a request that the host let in with no key. Only the routes that have a key of their own exist for it.</summary>
    public Task AnswerAnonymousAsync(HttpContext context) => AnswerAsync(context, routes.Where(route => route.HasOwnKey));

    /// <summary>Answers a request to the local server, which has no keys.</summary>
    public Task AnswerLocalAsync(HttpContext context)
    {
        context.Items[LocalMark] = true;
        return AnswerAsync(context, routes);
    }

    /// <summary>Whether the request came to the local server, which alone has a home page.</summary>
    public static bool IsLocal(HttpRequest request) => request.HttpContext.Items.ContainsKey(LocalMark);

    private async Task AnswerAsync(HttpContext context, IEnumerable<Route> reachable)
    {
        try
        {
            context.Response.Headers.XContentTypeOptions = "nosniff";
            await (await DispatchAsync(context.Request, reachable)).ExecuteAsync(context);
        }
        catch (Exception error) when (context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            // The Functions worker would end the reply as if it were whole.
            LogFailure(error, context.Request.Method);
            context.Abort();
        }
        catch (Exception error) when (!context.RequestAborted.IsCancellationRequested)
        {
            var (status, detail) = Describe(error);
            detail = (error as ExplainedException)?.Explanation.Render(context.Request.Audience()) ?? detail;
            if (status >= StatusCodes.Status500InternalServerError)
            {
                LogFailure(error, context.Request.Method);
            }

            context.Response.ContentLength = null;
            context.Response.Headers.Remove("Content-Disposition");
            await Results.Problem(detail, statusCode: status).ExecuteAsync(context);
        }
    }

    private static async Task<IResult> DispatchAsync(HttpRequest request, IEnumerable<Route> reachable)
    {
        var path = IsLocal(request) ? RequestPath.OfDirect(request) : RequestPath.OfForwarded(request);
        var matches = reachable.Where(route => route.Matches(path)).ToList();
        var headers = request.HttpContext.Response.Headers;
        var methods = string.Join(", ", matches.Select(route => route.Method).Distinct());
        if (matches is [{ OpenToOtherSites: true }, ..])
        {
            headers.AccessControlAllowOrigin = "*";
            if (HttpMethods.IsOptions(request.Method))
            {
                (headers.AccessControlAllowMethods, headers.AccessControlAllowHeaders) = (methods, "*");
                return Results.NoContent();
            }
        }
        else if (IsLocal(request))
        {
            SiteGuard.RefuseOtherSites(request);
        }

        if (matches.Find(route => HttpMethods.Equals(route.Method, request.Method)) is { } match)
        {
            return await match.AnswerAsync(request, path);
        }

        if (matches.Count == 0)
        {
            throw new ProblemException(StatusCodes.Status404NotFound, "There is no such route.");
        }

        headers.Allow = methods;
        throw new ProblemException(StatusCodes.Status405MethodNotAllowed, $"This route takes {methods}.");
    }

    private static (int Status, string Detail) Describe(Exception error) => error switch
    {
        ProblemException problem => (problem.Status, error.Message),
        BadHttpRequestException bad => (bad.StatusCode, error.Message),
        UnreadableBatchException => (StatusCodes.Status400BadRequest, error.Message),
        NotFoundException => (StatusCodes.Status404NotFound, error.Message),
        NotReadyException => (StatusCodes.Status409Conflict, error.Message),
        InvalidDataException => (StatusCodes.Status500InternalServerError, error.Message),
        RequestFailedException or AggregateException { InnerException: RequestFailedException } =>
            (StatusCodes.Status503ServiceUnavailable, "The storage account did not answer as it should. Try again."),
        _ => (StatusCodes.Status500InternalServerError, "The request failed. The server's log has the cause."),
    };

    [LoggerMessage(LogLevel.Error, "A {Method} request failed")]
    private partial void LogFailure(Exception error, string method);
}
