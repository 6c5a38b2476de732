using System.Net;
using System.Reflection;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Zhupi.Checking.Explaining;

namespace Zhupi.Grading.Reports.Html;

/// <summary>
/// A page in one file, which its script draws from its data. Users' text travels only as JSON and is only ever put into text nodes;
/// besides, the page's policy lets no other script run and nothing be loaded.
/// </summary>
/// <param name="connectTo">What the script may fetch, as a source of the content security policy.</param>
internal sealed class Page(IEnumerable<string> styles, IEnumerable<string> scripts, string connectTo = "'none'")
{
    private readonly string style = string.Join('\n', styles.Prepend(Asset("base.css")));
    private readonly string script = string.Join('\n', scripts.Prepend(Asset("api.js")).Prepend(Asset("dom.js")));

    /// <summary>A file of a Page folder, which is embedded in its assembly.</summary>
    public static string Asset(string name, Assembly? assembly = null)
    {
        using var reader = new StreamReader((assembly ?? typeof(Page).Assembly).GetManifestResourceStream($"Page/{name}")!);

        // A browser hashes the text after it has changed the line endings.
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    /// <param name="writeData">Writes the properties of the script's <c>data</c>.</param>
    public async Task WriteAsync(Stream output, string title, Language language, Func<Utf8JsonWriter, Task> writeData)
    {
        var policy = $"default-src 'none'; style-src {Hash(style)}; script-src {Hash(script)}; "
            + $"connect-src {connectTo}; img-src data:; base-uri 'none'";
        await output.WriteAsync(Encoding.UTF8.GetBytes($"""
            <!doctype html>
            <html lang="{language.ToTag()}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <title>{WebUtility.HtmlEncode(title)}</title>
            <link rel="icon" href="data:,">
            <style>{style}</style>
            </head>
            <body>
            <noscript>{WebUtility.HtmlEncode(Phrases.Catalog.Format("needsScript", language))}</noscript>
            <script type="application/json" id="data">
            """));
        await using (var json = ReportJson.WriterOn(output))
        {
            json.WriteStartObject();
            json.Write("phrases", Enum.GetValues<Language>().ToDictionary(LanguageTag.ToTag, Phrases.Translated));
            await writeData(json);
            json.WriteEndObject();
        }

        await output.WriteAsync(Encoding.UTF8.GetBytes($"</script>\n<script type=\"module\">{script}</script>\n</body>\n</html>\n"));
    }

    private static string Hash(string source) => $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(source)))}'";
}
