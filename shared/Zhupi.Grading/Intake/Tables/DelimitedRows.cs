using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Tables;

/// <param name="HasSeparatorLine">The text starts with Excel's <c>sep=</c>, which a spreadsheet does not show as a row.</param>
/// <param name="IsPadded">Spaces stand around the values, and are no part of them.</param>
internal sealed record Dialect(string Delimiter, bool HasSeparatorLine = false, bool IsPadded = false);

/// <summary>Reads CSV and its kin. A quote that is never closed costs its own row, and not the rows that it would swallow.</summary>
internal sealed class DelimitedRows(Dialect dialect, Limits limits)
{
    /// <summary>Blank ones included: a few times what a spreadsheet has.</summary>
    private const int MostRows = 5_000_000;

    private static readonly Message Unclosed = Message.Of("csv.unclosed");
    private static readonly Message Undoubled = Message.Of("csv.undoubled");

    private string? malformed;

    private enum Quoting
    {
        Sound,
        Undoubled,
        Unclosed,
    }

    public IEnumerable<Row> Read(IEnumerable<string> text)
    {
        using var chunks = text.GetEnumerator();
        using var reader = new RewindableReader(chunks, limits.RowCharacters);
        var (number, isAtEnd) = (0, false);
        if (dialect.HasSeparatorLine)
        {
            reader.RewindToNextLine();
        }

        while (!isAtEnd)
        {
            using var parser = new CsvParser(reader, Configuration(), leaveOpen: true);
            for (var accepted = 0L; !(isAtEnd = !parser.Read()); accepted = parser.CharCount)
            {
                if (++number > MostRows)
                {
                    throw new UnreadableFileException(Message.Of("limit.rows", $"{MostRows:N0}"));
                }

                var row = RowOf(parser, number, reader.HasOverflowed);
                yield return row;
                if (row.Fault is not null)
                {
                    reader.RewindToNextLine();
                    break;
                }

                reader.Accept((int)(parser.CharCount - accepted));
            }
        }
    }

    private CsvConfiguration Configuration() => new(CultureInfo.InvariantCulture)
    {
        Delimiter = dialect.Delimiter,
        IgnoreBlankLines = false,
        TrimOptions = dialect.IsPadded ? TrimOptions.Trim : TrimOptions.None,
        BadDataFound = bad => malformed = bad.Field,
    };

    private Row RowOf(CsvParser parser, int number, bool hasOverflowed)
    {
        var (cells, worst) = (new string[parser.Count], Quoting.Sound);
        for (var column = 0; column < cells.Length; column++)
        {
            malformed = null;
            cells[column] = parser[column];
            if (malformed is not null)
            {
                (cells[column], var quoting) = Mend(dialect.IsPadded ? malformed.Trim(' ') : malformed);
                worst = quoting > worst ? quoting : worst;
            }
        }

        return worst switch
        {
            Quoting.Unclosed when hasOverflowed => new(number, []) { Fault = Message.Of("orElse", limits.RowTooLong, Unclosed) },
            Quoting.Unclosed => new(number, []) { Fault = Unclosed },
            _ when hasOverflowed => new(number, []) { Fault = limits.RowTooLong },
            _ => new(number, cells) { Delimiter = dialect.Delimiter, Caution = worst == Quoting.Undoubled ? Undoubled : null },
        };
    }

    /// <summary>Reads a value whose quotes break the rules as its writer meant it, where that can be told.</summary>
    private static (string Value, Quoting Quoting) Mend(string raw)
    {
        if (!raw.StartsWith('"'))
        {
            return (raw, Quoting.Sound);
        }

        var inside = raw.TrimEnd(' ', '\t') is ['"', .. var between, '"'] ? between : null;
        if (inside?.Replace("\"\"", "", StringComparison.Ordinal).Contains('"', StringComparison.Ordinal) == false)
        {
            return (inside.Replace("\"\"", "\"", StringComparison.Ordinal), Quoting.Sound);
        }

        return (inside ?? raw, raw.AsSpan().ContainsAny('\r', '\n') || raw.AsSpan().Count('"') == 1 ? Quoting.Unclosed : Quoting.Undoubled);
    }
}
