using Microsoft.AspNetCore.Http;
using Zhupi.Checking;
using Zhupi.Grading.Reports;
using Zhupi.Grading.Reports.Handback;
using Zhupi.Grading.Statistics;
using Zhupi.Grading.Tallies;
using Zhupi.Pipeline.Http;
using Zhupi.Pipeline.Statistics;

namespace Zhupi.Pipeline.Reports;

/// <summary>Pulling reports: the files of a batch, and the statistics of levels, native languages, classes, titles and a learner.</summary>
internal sealed class ReportRoutes(StoredReports reports) : IRoutes
{
    public IEnumerable<Route> Routes =>
    [
        new("GET", "/api/batches/{batch}/report", FileAsync),
        new("GET", "/api/reports/all", (request, _) => FileAsync(request, batch: null)),
        new("GET", "/api/reports/levels", (request, _) => GroupsAsync(request, Grouping.Level, "levels")),
        new("GET", "/api/reports/l1", (request, _) => GroupsAsync(request, Grouping.L1, "l1")),
        new("GET", "/api/reports/classes", (request, _) => GroupsAsync(request, Grouping.Class, "classes")),
        new("GET", "/api/reports/titles", (request, _) => GroupsAsync(request, Grouping.Title, "titles")),
        new("GET", "/api/reports/learners", (request, _) => LearnerAsync(request, LearnerOf(request))),
        new("GET", "/api/reports/learners/{id}", LearnerAsync),
    ];

    private async Task<IResult> FileAsync(HttpRequest request, string? batch)
    {
        var (format, handback, cancellation) = (FormatOf(request), HandbackOf(request), request.HttpContext.RequestAborted);
        using var report = await reports.OpenAsync(batch, Parameter(request, "learner"), request.MessageLanguage(), cancellation);
        var source = report.Source with { IsServed = true, HomeUrl = Api.IsLocal(request) ? "/" : null, Handback = handback };
        var name = format.Id is "json" or "html" ? null : DownloadName(batch, format, handback);
        KeepPrivate(request);
        await StreamedFile.SendAsync(
            request.HttpContext, format.ContentType, name, (file, token) => format.WriteAsync(source, file, token));
        return Results.Empty;
    }

    private async Task<IResult> GroupsAsync(HttpRequest request, Grouping grouping, string name)
    {
        var (batch, language) = (Parameter(request, "batch"), request.MessageLanguage());
        var all = await reports.GroupsAsync(batch, request.HttpContext.RequestAborted);
        var groups = all[grouping];
        return Json(request, new Dictionary<string, object?>
        {
            ["batch"] = batch,
            ["totals"] = new Stats(all.Totals, language),
            [name] = Stats.OfEach(groups, language),
            ["comparisons"] = Comparisons.Of(groups),
        });
    }

    private async Task<IResult> LearnerAsync(HttpRequest request, string learnerId)
    {
        var language = request.MessageLanguage();
        var (history, groups) = await reports.LearnerAsync(learnerId, Parameter(request, "batch"), request.HttpContext.RequestAborted);
        return Json(request, LearnerStats.Of(history, groups.Levels, language));
    }

    private static IResult Json<T>(HttpRequest request, T value)
    {
        KeepPrivate(request);
        return Results.Json(value, ReportJson.Options);
    }

    // A report holds learners' words and changes. Its page saves reviews, so no other may frame it, and its address can hold a key.
    private static void KeepPrivate(HttpRequest request)
    {
        var headers = request.HttpContext.Response.Headers;
        (headers.CacheControl, headers.XFrameOptions, headers["Referrer-Policy"]) = ("no-store", "DENY", "no-referrer");
    }

    private static ReportFormat FormatOf(HttpRequest request)
    {
        var id = Parameter(request, "format") ?? "json";
        return ReportFormat.Served.FirstOrDefault(format => format.Id.Equals(id, StringComparison.OrdinalIgnoreCase))
            ?? throw new ProblemException(
                StatusCodes.Status400BadRequest,
                $"format must be one of {string.Join(", ", ReportFormat.Served.Select(format => format.Id))}.");
    }

    private static HandbackKind HandbackOf(HttpRequest request) => Ids.Parse<HandbackKind>(Parameter(request, "handback") ?? "answers")
        ?? throw new ProblemException(StatusCodes.Status400BadRequest, "handback must be answers or hints.");

    // Azure's logs keep a request's path, but not its query.
    private static string LearnerOf(HttpRequest request) => Parameter(request, "id") ?? Parameter(request, "learner")
        ?? throw new ProblemException(StatusCodes.Status400BadRequest, "Name the learner with ?id=.");

    private static string DownloadName(string? batch, ReportFormat format, HandbackKind handback)
    {
        var name = string.Concat((batch ?? "all").Select(character => char.IsLetterOrDigit(character) ? character : '-'));
        return $"{name}-{(format == ReportFormat.Word && handback == HandbackKind.Hints ? "handback-hints.zip" : format.FileName)}";
    }

    private static string? Parameter(HttpRequest request, string name) => request.Query[name] is [.., { Length: > 0 } value] ? value : null;
}
