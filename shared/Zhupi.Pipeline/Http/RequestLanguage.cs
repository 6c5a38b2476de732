using Microsoft.AspNetCore.Http;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Localization;

namespace Zhupi.Pipeline.Http;

internal static class RequestLanguage
{
    /// <summary>The language of a report or a page: <c>?lang=</c>, which must be one of ours, or else the browser's.</summary>
    public static Language MessageLanguage(this HttpRequest request) => Asked(request) is { } tag && LanguageTag.Parse(tag) is null
        ? throw new ProblemException(StatusCodes.Status400BadRequest, $"lang must be {LanguageTag.Choices}.")
        : request.Audience().Language;

    /// <summary>Who is to read a cause. It has to be told whatever <c>?lang=</c> says, so the last resort is English.</summary>
    public static Audience Audience(this HttpRequest request) => new(
        request.GetTypedHeaders().AcceptLanguage.Where(accepted => accepted.Quality is not 0)
            .OrderByDescending(accepted => accepted.Quality ?? 1)
            .Select(accepted => accepted.Value.ToString())
            .Prepend(Asked(request) ?? "")
            .Select(LanguageTag.Parse)
            .FirstOrDefault(language => language is not null) ?? Language.English);

    private static string? Asked(HttpRequest request) => request.Query["lang"] is [.., { Length: > 0 } tag] ? tag : null;
}
