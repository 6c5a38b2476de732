using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;

namespace Zhupi.Pipeline.Http;

/// <summary>The handlers for one subject.</summary>
internal interface IRoutes
{
    IEnumerable<Route> Routes { get; }
}

/// <summary>
/// One operation of the API. The framework's routing is of no use here: the Functions host has its own, and neither lets a name
/// with slashes stand in the middle of a path.
/// </summary>
/// <param name="Pattern">
/// A path with at most one <c>{name}</c> of any spelling, which stands for one segment or several. After it may come <c>{key}</c>, an
/// essay's key, which the handler finds in <see cref="HttpRequest.RouteValues"/>.
/// </param>
/// <param name="Handle">Receives the name, decoded; empty if the pattern has none.</param>
internal sealed record Route(string Method, string Pattern, Func<HttpRequest, string, Task<IResult>> Handle)
{
    private const string Key = "key";

    private readonly Regex paths = ExpressionOf(Pattern);

    /// <summary>Whether pages of other sites may call it, which is safe only if it touches no stored data.</summary>
    public bool OpenToOtherSites { get; init; }

    /// <summary>Whether the handler asks for a key of its own, and so may be reached without a function key.</summary>
    public bool HasOwnKey { get; init; }

    /// <param name="path">Still percent-encoded, so that an encoded slash is never taken for a separator.</param>
    public bool Matches(string path) => paths.IsMatch(path);

    /// <param name="path">One that <see cref="Matches"/>.</param>
    public Task<IResult> AnswerAsync(HttpRequest request, string path)
    {
        var values = paths.Match(path).Groups;
        request.RouteValues[Key] = Uri.UnescapeDataString(values[Key].Value);
        return Handle(request, Uri.UnescapeDataString(values["name"].Value));
    }

    private static Regex ExpressionOf(string pattern)
    {
        var parts = pattern.Split('{', '}');
        var expression = string.Concat(parts.Select((part, index) => part switch
        {
            _ when index % 2 == 0 => Regex.Escape(part),

            // At the end of a path only its shape tells a key from the rest of a name such as 2026/essays/spring.
            Key when parts[index + 1] == "" => "(?<key>[0-9a-f]{32}(-[0-9]+)?)",
            Key => "(?<key>[^/]+)",
            _ => "(?<name>.+)",
        }));
        return new Regex($@"\A{expression}{(parts.Length == 1 ? "/?" : "")}\z");
    }
}
