using Microsoft.AspNetCore.Http;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Reports.Html;
using Zhupi.Pipeline.Http;

namespace Zhupi.Pipeline.Reports;

/// <summary>The page at the root of <c>zhupi serve</c>. It does everything through the API.</summary>
internal sealed class HomePage : IRoutes
{
    private readonly Page page =
        new([Asset("home.css")], [Asset("files.js"), Asset("preview.js"), Asset("home.js")], connectTo: "'self'");

    public IEnumerable<Route> Routes => [new("GET", "/", ShowAsync)];

    private async Task<IResult> ShowAsync(HttpRequest request, string unused)
    {
        using var html = new MemoryStream();
        await page.WriteAsync(html, "Zhupi", request.MessageLanguage(), json =>
        {
            json.WriteNumber("mostBytes", Limits.Standard.FileBytes);
            return Task.CompletedTask;
        });

        // Inside another site's frame, a user could be led to press Delete.
        request.HttpContext.Response.Headers.XFrameOptions = "DENY";
        return Results.Bytes(html.ToArray(), "text/html; charset=utf-8");
    }

    private static string Asset(string name) => Page.Asset(name, typeof(HomePage).Assembly);
}
