using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Zhupi.Checking;
using Zhupi.Checking.Explaining;
using Zhupi.Checking.Text;
using Zhupi.Grading.Reports;
using Zhupi.Pipeline.Checkers;
using Zhupi.Pipeline.Http;

namespace Zhupi.Pipeline.LanguageTool;

/// <summary>LanguageTool's HTTP protocol, so that its editor plug-ins and libraries can use Zhupi. Nothing is stored.</summary>
internal sealed class LanguageToolRoutes(PipelineSettings settings, CheckerSource checkers) : IRoutes
{
    private const int LongestText = 50_000;

    /// <summary>A form is read before its key is known, so a stranger must not be able to send a large one.</summary>
    private const int LargestKeyedForm = 4 << 20;

    private static readonly string Version = typeof(Checker).Assembly.GetName().Version!.ToString(3);
    private static readonly TextLanguage Simplified = new("Chinese", "zh", "zh-CN");
    private static readonly TextLanguage Traditional = new("Chinese (Traditional)", "zh", "zh-TW");

    private readonly ApiKey key = new(settings.LanguageToolKey);

    // LanguageTool takes a GET as well, and some of its clients send one.
    public IEnumerable<Route> Routes =>
    [
        new("POST", "/api/v2/check", CheckAsync) { OpenToOtherSites = true },
        new("GET", "/api/v2/check", CheckAsync) { OpenToOtherSites = true },
        new("GET", "/api/v2/languages", ListLanguagesAsync) { OpenToOtherSites = true },
        new("POST", "/api/languagetool/v2/check", CheckWithKeyAsync) { OpenToOtherSites = true, HasOwnKey = true },
        new("GET", "/api/languagetool/v2/check", CheckWithKeyAsync) { OpenToOtherSites = true, HasOwnKey = true },
        new("GET", "/api/languagetool/v2/languages", ListLanguagesIfOpenAsync) { OpenToOtherSites = true, HasOwnKey = true },
    ];

    private async Task<IResult> CheckWithKeyAsync(HttpRequest request, string unused)
    {
        key.RequireSet();
        if (request.HttpContext.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = LargestKeyedForm;
        }

        key.Require(ParameterOf(request, await FormOf(request), "apiKey"));
        return await CheckAsync(request, unused);
    }

    // Clients ask for the languages without their key.
    private Task<IResult> ListLanguagesIfOpenAsync(HttpRequest request, string unused)
    {
        key.RequireSet();
        return ListLanguagesAsync(request, unused);
    }

    private async Task<IResult> CheckAsync(HttpRequest request, string unused)
    {
        var form = await FormOf(request);
        var text = TextOf(Parameter("text"), Parameter("data"));
        var sentences = SentenceSplitter.Split(text.Plain);
        var stated = StatedLanguage(Parameter("language"));
        var result = checkers.GetTextChecker(Parameter("level") == "picky" ? Sensitivity.Thorough : null)
            .Check(text.Plain, sentences, stated is null ? null : stated == Traditional ? Script.Traditional : Script.Simplified);
        var detected = result.Sentences is [{ Script: Script.Traditional }, ..] ? Traditional : Simplified;
        var language = LanguageTag.Parse(Parameter("motherTongue") ?? "") ?? request.MessageLanguage();
        var findings = result.Findings.Where(Filter(Parameter)).ToList();
        return Results.Json(
            new
            {
                Software = new { Name = "Zhupi", Version, BuildDate = "", ApiVersion = 1, Premium = false, PremiumHint = "", Status = "" },
                Warnings = new { IncompleteResults = false },
                Language = new
                {
                    (stated ?? detected).Name,
                    Code = (stated ?? detected).LongCode,
                    DetectedLanguage = new { detected.Name, Code = detected.LongCode, Confidence = Han.Any(text.Plain) ? 1.0 : 0.0 },
                },
                Matches = Match.All(text, sentences, findings, language).ToList(),
            },
            ReportJson.Options);

        string? Parameter(string name) => ParameterOf(request, form, name);
    }

    private static string? ParameterOf(HttpRequest request, IFormCollection form, string name) =>
        form[name].LastOrDefault() ?? request.Query[name].LastOrDefault();

    private static Task<IResult> ListLanguagesAsync(HttpRequest request, string unused) =>
        Task.FromResult(Results.Ok(new[] { Simplified, Traditional }));

    private static async Task<IFormCollection> FormOf(HttpRequest request)
    {
        try
        {
            return request.HasFormContentType ? await request.ReadFormAsync(request.HttpContext.RequestAborted) : FormCollection.Empty;
        }
        catch (Exception error) when (error is InvalidDataException or NotSupportedException || error.GetType() == typeof(IOException))
        {
            throw new ProblemException(StatusCodes.Status400BadRequest, $"The form cannot be read: {error.Message}");
        }
    }

    private static AnnotatedText TextOf(string? text, string? data)
    {
        var annotated = text is not null ? AnnotatedText.OfText(text)
            : data is not null ? AnnotatedText.OfData(data)
            : throw new ProblemException(StatusCodes.Status400BadRequest, "Send text, or data, as a field of a URL-encoded form.");
        return annotated.Plain.Length <= LongestText ? annotated
            : throw new ProblemException(
                StatusCodes.Status413PayloadTooLarge, $"The text is longer than {LongestText} characters. Send it in parts.");
    }

    // Either script is checked under either name, which decides only what the text leaves open.
    private static TextLanguage? StatedLanguage(string? code) => code is null or "" or "auto" ? null : LanguageTag.Parse(code) switch
    {
        Language.SimplifiedChinese => Simplified,
        Language.TraditionalChinese => Traditional,
        _ => throw new ProblemException(
            StatusCodes.Status400BadRequest, "Zhupi checks only Chinese: language must be zh-CN, zh-TW or auto."),
    };

    private static Func<Finding, bool> Filter(Func<string, string?> parameter)
    {
        var (disabled, enabled) = (Names("disabledRules", "disabledCategories"), Names("enabledRules", "enabledCategories"));
        var onlyEnabled = parameter("enabledOnly")?.ToLowerInvariant() is "true" or "yes";
        return finding => !disabled(finding) && (!onlyEnabled || enabled(finding));

        Func<Finding, bool> Names(string rules, string categories)
        {
            var (ruleIds, categoryIds) = (Ids(rules), Ids(categories));
            return finding => ruleIds.Contains(finding.Rule) || categoryIds.Contains(finding.Category);
        }

        HashSet<string> Ids(string name) =>
            new((parameter(name) ?? "").Split(',', StringSplitOptions.TrimEntries), StringComparer.OrdinalIgnoreCase);
    }

    private sealed record TextLanguage(string Name, string Code, string LongCode);
}
