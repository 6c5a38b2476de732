using System.Globalization;
using Spectre.Console;

namespace Zhupi.Cli.Output;

/// <summary>Tables on standard output, and remarks on standard error.</summary>
internal static class Terminal
{
    public static void Tell(string remark) => Console.Error.WriteLine(Printable(remark));

    public static void Print(string line = "") => Console.WriteLine(Printable(line));

    /// <param name="headers">A header that starts with "&gt;" marks a column of figures, which is set to the right.</param>
    public static void PrintTable(string[] headers, IEnumerable<string[]> rows)
    {
        var table = new Table().Border(TableBorder.SimpleHeavy);
        foreach (var header in headers)
        {
            table.AddColumn(new TableColumn(new Text(header.TrimStart('>'), new Style(decoration: Decoration.Bold)))
            {
                Alignment = header.StartsWith('>') ? Justify.Right : Justify.Left,
                Padding = new Padding(0, 0, 1, 0),
            });
        }

        foreach (var row in rows)
        {
            table.AddRow(row.Select(cell => new Text(Printable(cell))));
        }

        // A pipe has no edge to wrap at, and no use for colour.
        var console = AnsiConsole.Create(
            new() { Ansi = Console.IsOutputRedirected ? AnsiSupport.No : AnsiSupport.Detect, Enrichment = Plain });
        if (Console.IsOutputRedirected)
        {
            console.Profile.Width = 1_000;
        }

        console.Write(table);
    }

    /// <summary>Keeps Spectre from turning colour on because it has recognised a build server.</summary>
    public static ProfileEnrichment Plain => new() { UseDefaultEnrichers = false };

    public static string Number(double value, int decimals = 0) => value.ToString($"N{decimals}", CultureInfo.InvariantCulture);

    /// <summary>Users' text must not be able to move the cursor or retitle the window.</summary>
    public static string Printable(string text) => string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));
}
