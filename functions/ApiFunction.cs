using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Zhupi.Pipeline;
using Zhupi.Pipeline.Http;

namespace Zhupi.Functions;

internal sealed class ApiFunction(Api api)
{
    /// <summary>One function for every route, so that none can be added without a key.</summary>
    /// <remarks>The host takes the first function that matches, not the one that matches best, so the two must not overlap.</remarks>
    [Function(Names.Functions.Api)]
    public Task Answer([HttpTrigger(AuthorizationLevel.Function, Route = "{*path:regex(^(?!languagetool/))}")] HttpRequest request) =>
        api.AnswerKeyedAsync(request.HttpContext);

    /// <summary>LanguageTool's clients cannot send a function key. These routes ask for the protocol's own.</summary>
    [Function(Names.Functions.LanguageTool)]
    public Task AnswerLanguageTool([HttpTrigger(AuthorizationLevel.Anonymous, Route = "languagetool/{*path}")] HttpRequest request) =>
        api.AnswerAnonymousAsync(request.HttpContext);
}
