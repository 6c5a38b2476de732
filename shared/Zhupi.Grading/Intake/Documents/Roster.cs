using Zhupi.Grading.Intake.Archives;
using Zhupi.Grading.Intake.Tables;

namespace Zhupi.Grading.Intake.Documents;

/// <summary>The tables that hold no essays but describe the essay files beside them.</summary>
internal sealed class Roster(IntakeContext context)
{
    private const int HeaderBytes = 4096;

    private static readonly Field[] Naming = [Field.File, Field.EssayId, Field.LearnerId];
    private static readonly Field[] Particulars = [Field.EssayId, Field.LearnerId, Field.Level, Field.L1, Field.Title, Field.Date];

    private readonly FileOpener opener = new(context);
    private readonly List<Line> lines = [];
    private readonly Dictionary<(Field, string), List<Line>> byName = [];
    private readonly HashSet<string> sources = [];

    public bool Includes(Table table) => sources.Contains(table.Source);

    /// <param name="prefix">What stands before the entries' paths in their sources.</param>
    public void AddFrom(IReadOnlyList<ZipEntry> entries, string prefix)
    {
        var hasEssayFiles = entries.Any(entry => FileOpener.ExtensionOf(entry.Path) is ".txt" or ".docx");
        foreach (var entry in entries.Where(entry => hasEssayFiles && FileOpener.ExtensionOf(entry.Path) is not (".docx" or ".zip")))
        {
            try
            {
                AddFrom(entry, prefix + entry.Path);
            }
            catch (UnreadableFileException)
            {
                // It is reported when its turn comes.
            }
        }
    }

    /// <summary>What the roster says outranks what the path says.</summary>
    /// <returns>The order of the roster's dates, if it has a line for the file.</returns>
    public DateOrder? Describe(RawEssay essay, string path)
    {
        var parts = path.Split('/');
        var stem = Path.GetFileNameWithoutExtension(path);
        (Field Field, string Name)[] names =
        [
            .. parts.Select((_, start) => (Field.File, string.Join('/', parts[start..]))),
            (Field.LearnerId, stem), (Field.EssayId, stem), (Field.LearnerId, essay[Field.LearnerId]),
        ];
        var (field, found) = names.Select(name => (name.Field, Lines: byName.GetValueOrDefault((name.Field, KeyOf(name.Field, name.Name)))))
            .FirstOrDefault(match => match.Lines is not null);
        if (found is null)
        {
            essay.Cautions.AddRange(lines.Count > 0 ? ["The roster has no line for this file or its learner."] : []);
            return null;
        }

        // Each class may have its own roster, and its own learner 01.
        var nearest = found.GroupBy(line => path.StartsWith(line.Folder, StringComparison.Ordinal) ? line.Folder.Length : -1)
            .MaxBy(group => group.Key)!.ToList();
        nearest.ForEach(line => line.IsUsed = true);
        essay.LevelHeader = nearest[0].Row.LevelHeader;
        foreach (var particular in Particulars.Where(particular => particular != Field.EssayId || field != Field.LearnerId))
        {
            var values = nearest.Select(line => line.Row[particular]).Where(value => !Row.IsBlankCell(value)).Distinct().ToList();
            essay[particular] = values is [var agreed] ? agreed : essay[particular];
            if (values.Count > 1)
            {
                essay.Cautions.Add($"The roster's lines for this essay disagree on {IntakeSettings.NameOf(particular)}; none counts.");
            }
        }

        return nearest[0].DateOrder;
    }

    public IEnumerable<Warning> UnusedLines() => lines.Where(line => !line.IsUsed)
        .Select(line => new Warning(line.Source, line.Row.Row, line.Row.Fault ?? "No essay file was found for this line of the roster."));

    private void AddFrom(ZipEntry entry, string source)
    {
        using var stream = Zip.Extract(entry, context.Limits);

        // Spares thousands of essays a second reading: what Excel saves as .txt has tabs.
        if (FileOpener.ExtensionOf(source) == ".txt" && !stream.BytesAt(0, HeaderBytes).Contains((byte)'\t'))
        {
            return;
        }

        using var content = opener.Open(stream, source);
        foreach (var table in (content as TablesOfRows)?.Tables ?? [])
        {
            AddIfRoster(table, source);
        }
    }

    /// <summary>A table with prose in it more likely holds essays under an unknown header, and must not pass for a roster.</summary>
    private void AddIfRoster(Table table, string path)
    {
        var columns = table.Header.Columns;
        var isRoster = columns.ContainsKey(Field.File) || (Naming.Any(columns.ContainsKey) && !table.HasProse);
        if (table.Header.HasText || table.IsHidden || !isRoster || !sources.Add(table.Source))
        {
            return;
        }

        var folder = path[..(path.LastIndexOf('/') + 1)];
        var dateOrder = table.DateOrder.Value;
        var rows = table.Essays().Take(context.Limits.Essays - lines.Count);
        foreach (var line in rows.Select(row => new Line(table.Source, folder, row, dateOrder)))
        {
            lines.Add(line);
            foreach (var key in Naming.Select(field => (field, Name: KeyOf(field, line.Row[field]))).Where(key => key.Name.Length > 0))
            {
                byName.TryAdd(key, []);
                byName[key].Add(line);
            }
        }
    }

    private string KeyOf(Field field, string name)
    {
        var key = context.Normalizer.Fold(name).Replace('\\', '/').TrimStart('.', '/');
        return field == Field.File && Path.GetExtension(key) is ".txt" or ".docx" ? Path.ChangeExtension(key, null) : key;
    }

    private sealed record Line(string Source, string Folder, RawEssay Row, DateOrder DateOrder)
    {
        public bool IsUsed { get; set; }
    }
}
