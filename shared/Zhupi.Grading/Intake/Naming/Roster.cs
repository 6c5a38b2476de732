using Zhupi.Grading.Intake.Archives;
using Zhupi.Grading.Intake.Tables;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Naming;

/// <summary>The tables that hold no essays but describe the essay files beside them.</summary>
internal sealed class Roster(IntakeContext context)
{
    private const int HeaderBytes = 4096;

    private static readonly Field[] Naming = [Field.File, Field.EssayId, Field.LearnerId, Field.LearnerName, Field.Email];

    private static readonly Field[] Particulars =
    [
        Field.EssayId, Field.LearnerId, Field.Level, Field.L1, Field.Title, Field.Date, Field.LearnerName, Field.Class, Field.TeacherScore,
    ];

    private readonly FileOpener opener = new(context);
    private readonly List<Line> lines = [];
    private readonly Dictionary<(Field, string), List<Line>> byName = [];
    private readonly HashSet<string> sources = [];

    public bool Includes(Table table) => sources.Contains(table.Source);

    /// <param name="prefix">What stands before the entries' paths in their sources.</param>
    public void AddFrom(IReadOnlyList<ZipEntry> entries, string prefix)
    {
        var hasEssayFiles = entries.Any(entry => FileOpener.IsDocument(entry.Path));
        foreach (var entry in entries.Where(entry => hasEssayFiles && MayBeTable(entry.Path)))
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
            (Field.Email, essay[Field.LearnerId]), (Field.LearnerName, stem), (Field.LearnerName, essay[Field.LearnerId]),
            (Field.LearnerName, essay[Field.LearnerName]),
        ];
        var (field, found) = names.Select(name => (name.Field, Lines: byName.GetValueOrDefault((name.Field, KeyOf(name.Field, name.Name)))))
            .FirstOrDefault(match => match.Lines is not null);
        if (found is null)
        {
            essay.Cautions.AddRange(lines.Count > 0 ? [Message.Of("roster.noLine")] : []);
            return null;
        }

        // Each class may have its own roster, and its own learner 01.
        var nearest = found.GroupBy(line => path.StartsWith(line.Folder, StringComparison.Ordinal) ? line.Folder.Length : -1)
            .MaxBy(group => group.Key)!.ToList();
        nearest.ForEach(line => line.IsUsed = true);
        essay.LevelHeader = nearest[0].Row.LevelHeader;
        foreach (var particular in Particulars.Where(particular => particular != Field.EssayId || field is Field.File or Field.EssayId))
        {
            // A roster that knows learners only by name does not replace an id.
            var values = nearest
                .Where(line => particular != Field.LearnerId || field != Field.LearnerName || line.Row[particular] != line.Row[field])
                .Select(line => line.Row[particular]).Where(value => !Row.IsBlankCell(value)).Distinct().ToList();
            if (values.Count > 1)
            {
                essay.Cautions.Add(Message.Of("roster.disagrees", particular.Label()));
            }
            else if (values is [var agreed])
            {
                Take(essay, particular, agreed, nearest[0].Source);
            }
        }

        return nearest[0].DateOrder;
    }

    public IEnumerable<Warning> UnusedLines() => lines.Where(line => !line.IsUsed)
        .Select(line =>
            Warning.Of(line.Source, line.Row.Row, line.Row.Fault ?? Message.Of("roster.noFile")) with { Owner = line.Row.Owner });

    private static bool MayBeTable(string path) => FileOpener.ExtensionOf(path) is var extension
        && (extension == ".txt" || (extension != ".zip" && !FileOpener.IsDocument(path)));

    private static void Take(RawEssay essay, Field field, string value, string roster)
    {
        if (field == Field.LearnerId)
        {
            // A name that was only guessed from the path, as in "scan.docx", goes with the guess.
            var isGuess = essay.LearnerBasis == LearnerBasis.GuessedFromPath && essay[Field.LearnerName] == essay[field];
            essay[Field.LearnerName] = isGuess ? "" : essay[Field.LearnerName];
            (essay.LearnerFrom, essay.LearnerBasis) = (Message.Of("from.roster", roster), LearnerBasis.Stated);
        }

        essay[field] = value;
    }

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
        var isRoster = table.Header.Has(Field.File) || (Naming.Append(Field.FamilyName).Any(table.Header.Has) && !table.HasProse);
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
        return field == Field.File && FileOpener.IsDocument(key) ? Path.ChangeExtension(key, null) : key;
    }

    private sealed record Line(string Source, string Folder, RawEssay Row, DateOrder DateOrder)
    {
        public bool IsUsed { get; set; }
    }
}
