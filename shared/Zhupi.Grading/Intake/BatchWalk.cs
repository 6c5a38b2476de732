using Zhupi.Grading.Intake.Archives;
using Zhupi.Grading.Intake.Documents;
using Zhupi.Grading.Intake.Tables;

namespace Zhupi.Grading.Intake;

/// <summary>One pass through a batch's files, sheets and rows.</summary>
internal sealed class BatchWalk(IntakeContext context)
{
    private const int MostNesting = 3;

    private readonly FileOpener opener = new(context);
    private readonly EssayBuilder builder = new(context);
    private readonly PathConvention paths = new(context);
    private readonly Roster roster = new(context);

    /// <summary>The folder that all the files lie in, which is no part of their essays' ids.</summary>
    private string sharedFolder = "";

    public IEnumerable<BatchItem> Read(Stream content, string fileName) =>
        Guard(ReadFile(content, fileName, depth: 0), error => throw new UnreadableBatchException($"{fileName}: {error.Message}", error))
            .Concat(roster.UnusedLines());

    /// <summary>Ends a file's items with what <paramref name="instead"/> makes of a failure to read it.</summary>
    private static IEnumerable<BatchItem> Guard(IEnumerable<BatchItem> items, Func<UnreadableFileException, List<BatchItem>> instead)
    {
        using var reader = items.GetEnumerator();
        List<BatchItem> last = [];
        while (TryMoveNext())
        {
            yield return reader.Current;
        }

        foreach (var item in last)
        {
            yield return item;
        }

        bool TryMoveNext()
        {
            try
            {
                return reader.MoveNext();
            }
            catch (UnreadableFileException failure)
            {
                last = instead(failure);
                return false;
            }
        }
    }

    private IEnumerable<BatchItem> ReadFile(Stream stream, string source, int depth)
    {
        using var content = opener.Open(stream, source);
        var items = content switch
        {
            OneEssay one => ReadEssay(one.Essay, source, one.IsLossy),
            TablesOfRows tables => ReadTables([.. tables.Tables], tables.IsLossy),
            FolderOfFiles { Entries: [] } => throw new UnreadableFileException("It holds no files."),
            FolderOfFiles folder when depth < MostNesting => ReadFolder(folder.Entries, depth == 0 ? "" : source + "/", depth + 1),
            _ => throw new UnreadableFileException("It is a zip within too many other zips. Unpack it."),
        };
        foreach (var item in content.Caution is null ? items : items.Prepend(new Warning(source, 1, content.Caution)))
        {
            yield return item;
        }
    }

    private IEnumerable<BatchItem> ReadFolder(IReadOnlyList<ZipEntry> entries, string prefix, int depth)
    {
        if (prefix.Length == 0 && entries.Select(entry => entry.Path[..(entry.Path.IndexOf('/') + 1)]).Distinct().ToList() is [var only])
        {
            sharedFolder = only;
        }

        roster.AddFrom(entries, prefix);
        return entries.SelectMany(entry => Guard(
            ReadEntry(entry, prefix + entry.Path, depth),
            error => builder.Build(new RawEssay(row: 1) { Fault = error.Message }, new(prefix + entry.Path, false, new()))));
    }

    private IEnumerable<BatchItem> ReadEntry(ZipEntry entry, string source, int depth)
    {
        using var stream = Zip.Extract(entry, context.Limits);
        foreach (var item in ReadFile(stream, source, depth))
        {
            yield return item;
        }
    }

    private List<BatchItem> ReadEssay(RawEssay essay, string source, bool isLossy)
    {
        essay[Field.EssayId] = Path.ChangeExtension(source[sharedFolder.Length..], null);
        paths.Describe(essay, source);
        var dateOrder = roster.Describe(essay, source) ?? context.Settings.DateOrder;
        return builder.Build(essay, new Origin(source, isLossy, new(dateOrder)));
    }

    /// <summary>A workbook may have sheets of notes beside its essays, but a file with no essays at all is at fault.</summary>
    private IEnumerable<BatchItem> ReadTables(List<Table> tables, bool isLossy)
    {
        if (!tables.Exists(table => table.Fault is null || roster.Includes(table)))
        {
            throw new UnreadableFileException(tables.MaxBy(table => table.Header.Rank)?.Fault ?? "It is empty.");
        }

        if (!tables.Exists(table => roster.Includes(table) || (table.Fault is null && table.Essays().Any())))
        {
            throw new UnreadableFileException("It has a header, but no essays under it.");
        }

        return tables.Where(table => (table.Fault is null || table.MayMatter) && !roster.Includes(table)).SelectMany(table => table switch
        {
            { Fault: { } fault } => [new Warning(table.Source, 1, $"The sheet was left out. {fault}")],
            { IsHidden: true } => [new Warning(table.Source, 1, "The sheet is hidden, and was left out. Unhide it to have it graded.")],
            _ => ReadTable(table, new Origin(table.Source, isLossy, table.DateOrder)),
        });
    }

    private IEnumerable<BatchItem> ReadTable(Table table, Origin origin) =>
        table.Warnings().Concat(table.Essays().SelectMany(essay => builder.Build(essay, origin)));
}
