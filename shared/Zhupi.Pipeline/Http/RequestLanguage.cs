using Microsoft.AspNetCore.Http;
using Zhupi.Checking.Explaining;

namespace Zhupi.Pipeline.Http;

internal static class RequestLanguage
{
    /// <summary>The language of messages: <c>?lang=</c>, or else the browser's, or else English.</summary>
    public static Language MessageLanguage(this HttpRequest request)
    {
        if (request.Query["lang"] is [.., { Length: > 0 } tag])
        {
            return LanguageTag.Parse(tag)
                ?? throw new ProblemException(StatusCodes.Status400BadRequest, $"lang must be {LanguageTag.Choices}.");
        }

        return request.GetTypedHeaders().AcceptLanguage.Where(accepted => accepted.Quality is not 0)
            .OrderByDescending(accepted => accepted.Quality ?? 1)
            .Select(accepted => LanguageTag.Parse(accepted.Value.ToString()))
            .FirstOrDefault(language => language is not null) ?? Language.English;
    }
}
