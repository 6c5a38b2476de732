using Zhupi.Grading.Intake.Archives;
using Zhupi.Grading.Intake.Encodings;
using Zhupi.Grading.Intake.Layouts;
using Zhupi.Grading.Intake.Naming;
using Zhupi.Grading.Intake.Tables;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake;

/// <summary>One pass through a batch's files, sheets and rows. Among the essays and remarks it yields what a preview shows.</summary>
internal sealed class BatchWalk
{
    private const int MostNesting = 3;

    private readonly IntakeContext context;
    private readonly FileOpener opener;
    private readonly LearnerAudit audit;
    private readonly EssayBuilder builder;
    private readonly Roster roster;

    /// <summary>The folder that all the files lie in, which is no part of their essays' ids.</summary>
    private string sharedFolder = "";

    /// <exception cref="UnreadableBatchException">A setting is not understood.</exception>
    public BatchWalk(IntakeContext context)
    {
        (this.context, opener, audit, roster) = (context, new(context), new(context), new(context));
        builder = new(context, audit);
    }

    public IEnumerable<BatchItem> Read(Stream content, string fileName)
    {
        if (Transcript.IsOne(content))
        {
            return Transcript.Read(content, fileName, context)
                .SelectMany(IEnumerable<BatchItem> (item) => item is Essay essay ? [new EssayOrigin(essay, null, null), essay] : [item]);
        }

        if (content.Length == 0 || content.Length > context.Limits.FileBytes)
        {
            throw new UnreadableBatchException(fileName, content.Length == 0 ? Message.Of("file.empty") : context.Limits.FileTooLarge);
        }

        var items = ReadFile(content, fileName, new FileNames([fileName], isNested: false, context), depth: 0);
        return Guard(items, error => throw new UnreadableBatchException(fileName, error.Explanation, error))
            .Concat(roster.UnusedLines())
            .Concat(audit.Conclusions());
    }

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

    private IEnumerable<BatchItem> ReadFile(Stream stream, string source, FileNames names, int depth)
    {
        using var content = opener.Open(stream, source);
        var items = content switch
        {
            OneEssay one => ReadEssay(one.Essay, source, names, one.IsLossy),
            TablesOfRows tables => ReadTables([.. tables.Tables], tables.IsLossy),
            FolderOfFiles { Entries: [] } => throw new UnreadableFileException(Message.Of("file.emptyZip")),
            FolderOfFiles folder when depth < MostNesting => ReadFolder(folder.Entries, depth == 0 ? "" : source + "/", names, depth + 1),
            _ => throw new UnreadableFileException(Message.Of("limit.nesting")),
        };
        foreach (var item in content.Caution is null ? items : items.Prepend(Warning.Of(source, 1, content.Caution)))
        {
            yield return item;
        }
    }

    private IEnumerable<BatchItem> ReadFolder(IReadOnlyList<ZipEntry> entries, string prefix, FileNames outer, int depth)
    {
        if (prefix.Length == 0 && entries.Select(entry => entry.Path[..(entry.Path.IndexOf('/') + 1)]).Distinct().ToList() is [var only])
        {
            sharedFolder = only;
        }

        // A zip that a learner handed in is that learner's, whatever its files are called.
        var isSubmission = prefix.Length > 0 && (Blackboard.IsKnown(prefix[..^1]) || LayoutPaths.IsKnown(prefix[..^1]));
        var names = isSubmission ? outer : new FileNames([.. entries.Select(entry => prefix + entry.Path)], prefix.Length > 0, context);
        roster.AddFrom(entries, prefix);
        foreach (var receipt in entries.Where(entry => Blackboard.IsReceipt(prefix + entry.Path)))
        {
            AddReceipt(receipt, prefix + receipt.Path, names.Blackboard);
        }

        return entries.SelectMany(entry => Guard(
            ReadEntry(entry, prefix + entry.Path, names, depth),
            error => builder.Build(new RawEssay(row: 1) { Fault = error.Explanation }, new(prefix + entry.Path, false, new()))));
    }

    private void AddReceipt(ZipEntry entry, string source, Blackboard blackboard)
    {
        try
        {
            using var stream = Zip.Extract(entry, context.Limits);
            blackboard.AddReceipt(source, TextOf(stream));
        }
        catch (UnreadableFileException)
        {
            // It is reported when its turn comes.
        }
    }

    private string TextOf(Stream stream) => TextSource.Open(stream, context).ReadAll(context.Limits.RowCharacters);

    private IEnumerable<BatchItem> ReadEntry(ZipEntry entry, string source, FileNames names, int depth)
    {
        using var stream = Zip.Extract(entry, context.Limits);
        var items = !Blackboard.IsReceipt(source) ? ReadFile(stream, source, names, depth)
            : names.Blackboard.EssayInReceipt(source, TextOf(stream)) is { } typed ? ReadEssay(typed, source, names, isLossy: false)
            : [];
        foreach (var item in items)
        {
            yield return item;
        }
    }

    private List<BatchItem> ReadEssay(RawEssay essay, string source, FileNames names, bool isLossy)
    {
        essay[Field.EssayId] = Path.ChangeExtension(source[sharedFolder.Length..], null);
        names.Describe(essay, source);
        var dateOrder = roster.Describe(essay, source) ?? context.Settings.DateOrder;
        return builder.Build(essay, new Origin(source, isLossy, new(dateOrder)));
    }

    /// <summary>A workbook may have sheets of notes beside its essays, but a file with no essays at all is at fault.</summary>
    private IEnumerable<BatchItem> ReadTables(List<Table> tables, bool isLossy)
    {
        var others = tables.FindAll(table => !roster.Includes(table));
        var hasRoster = others.Count < tables.Count;

        // Beside a sheet whose header says "essay", one with other prose is notes.
        var isHeaded = others.Exists(table => table.Header.HasText && !table.IsHidden);
        foreach (var table in others)
        {
            if (!isHeaded || table.Header.HasText)
            {
                table.FindEssaysByContent();
            }

            yield return table.Columns();
        }

        if (!hasRoster && !others.Exists(table => table.Fault is null))
        {
            throw new UnreadableFileException(others.MaxBy(table => table.Header.Rank)?.Fault ?? Message.Of("file.empty"));
        }

        if (!hasRoster && !others.Exists(table => table.Fault is null && table.Essays().Any()))
        {
            throw new UnreadableFileException(Message.Of("table.noRows"));
        }

        foreach (var item in others.Where(table => table.Fault is null || table.MayMatter).SelectMany(table => ReadTable(table, isLossy)))
        {
            yield return item;
        }
    }

    private IEnumerable<BatchItem> ReadTable(Table table, bool isLossy)
    {
        var origin = new Origin(table.Source, isLossy, table.DateOrder);
        return table switch
        {
            { Fault: { } fault } => [Warning.Of(table.Source, 1, Message.Of("sheet.leftOut", fault))],
            { IsHidden: true } => [Warning.Of(table.Source, 1, Message.Of("sheet.hidden"))],
            _ => table.Warnings().Concat(table.Essays().SelectMany(essay => builder.Build(essay, origin))),
        };
    }
}
