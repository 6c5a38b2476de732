using Microsoft.AspNetCore.Http;
using Zhupi.Grading.Localization;
using Zhupi.Pipeline.Rules;

namespace Zhupi.Pipeline.Http;

/// <summary>"Never flag this word again", and its undoing.</summary>
internal sealed class AllowedWordRoutes(AllowedWords allowed) : IRoutes
{
    private const string Words = "/api/rules/allowed-words";

    public IEnumerable<Route> Routes =>
    [
        new("GET", Words, async (request, _) => Reply(request, await allowed.ReadAsync(request.HttpContext.RequestAborted))),
        new("POST", Words, async (request, _) =>
        {
            var word = Checked(request, (await request.ReadJsonAsync<Body>(_ => Refusal)).Word);
            return Reply(request, await allowed.AddAsync(word, CancellationToken.None));
        }),
        new("DELETE", Words, async (request, _) =>
            Reply(request, await allowed.RemoveAsync(Checked(request, request.Query["word"].LastOrDefault()), CancellationToken.None))),
    ];

    private static Message Refusal => Message.Of("rules.word", AllowedWords.Longest);

    private static string Checked(HttpRequest request, string? given) =>
        given?.Trim() is { } word && AllowedWords.IsWord(word) ? word : throw request.Refuse(StatusCodes.Status400BadRequest, Refusal);

    private static IResult Reply(HttpRequest request, List<string> words) => request.PrivateJson(new { Words = words });

    private sealed record Body(string? Word);
}
