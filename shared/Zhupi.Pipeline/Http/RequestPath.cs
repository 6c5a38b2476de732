using System.Buffers.Text;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace Zhupi.Pipeline.Http;

/// <summary>A request's path as the routes match it: percent-encoded just once.</summary>
internal static partial class RequestPath
{
    public static string OfDirect(HttpRequest request) => WithPlainName(AsSent(request));

    /// <summary>
    /// The Functions host decodes all of a path but <c>%2F</c>, and its proxy then encodes every <c>%</c>. So a slash arrives as
    /// <c>%252F</c>, just as a name that holds <c>%2F</c> does. The slash is the likelier, and the other has its form in base64.
    /// </summary>
    public static string OfForwarded(HttpRequest request) =>
        WithPlainName(AsSent(request).Replace("%252F", "%2F", StringComparison.OrdinalIgnoreCase));

    // Request.Path is half decoded: there, a name with a slash and a name with "%2F" look the same.
    private static string AsSent(HttpRequest request) =>
        request.HttpContext.Features.Get<IHttpRequestFeature>()?.RawTarget is ['/', ..] target
            ? target.Split('?')[0]
            : request.Path.ToUriComponent();

    private static string WithPlainName(string path) => NameInBase64().Replace(path, match =>
    {
        var name = match.Groups["name"].Value;
        return Base64Url.IsValid(name)
            ? $"/api/{match.Groups["subject"]}/{Uri.EscapeDataString(Encoding.UTF8.GetString(Base64Url.DecodeFromChars(name)))}"
            : throw new ProblemException(StatusCodes.Status400BadRequest, "The name in the path is not in base64url.");
    });

    [GeneratedRegex("^/api/base64/(?<subject>batches|uploads)/(?<name>[^/]+)")]
    private static partial Regex NameInBase64();
}
