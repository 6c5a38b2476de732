using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Zhupi.Grading.Localization;
using Zhupi.Grading.Reports;

namespace Zhupi.Pipeline.Http;

internal static class JsonBodies
{
    private const int MostBytes = 8 << 20;

    /// <summary>Reads the body whatever its content type, which curl gets wrong unless it is told.</summary>
    /// <param name="refusal">Says what was expected, given the path at which the reading failed.</param>
    public static async Task<T> ReadJsonAsync<T>(this HttpRequest request, Func<string, Message> refusal)
    {
        if (request.HttpContext.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = MostBytes;
        }

        try
        {
            return await JsonSerializer.DeserializeAsync<T>(request.Body, JsonSerializerOptions.Web, request.HttpContext.RequestAborted)
                ?? throw new JsonException();
        }
        catch (JsonException error)
        {
            throw request.Refuse(StatusCodes.Status400BadRequest, refusal(error.Path ?? "$"));
        }
    }

    public static ProblemException Refuse(this HttpRequest request, int status, Message cause) =>
        new(status, cause.Render(request.Audience()));

    /// <summary>A reply that no cache may keep: it holds users' words, and they change.</summary>
    public static IResult PrivateJson<T>(this HttpRequest request, T value)
    {
        request.HttpContext.Response.Headers.CacheControl = "no-store";
        return Results.Json(value, ReportJson.Options);
    }
}
