using System.Globalization;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Naming;

/// <summary>
/// Finds the learner in paths that follow no known layout, judging from all the files of a zip: what differs from file to file and looks
/// like an id or a name is the learner, and the rest is the title.
/// </summary>
internal sealed class LearnerGuesser
{
    // How much a segment or a folder looks like the learner. Only the order of these matters.
    private const double SharedOther = -1;
    private const double Title = 0;
    private const double SharedPerson = 0.9;
    private const double Plain = 1;
    private const double SharedId = 2;
    private const double Person = 2.1;
    private const double RareFirstPart = 2.2;
    private const double OwnFolder = 2.9;
    private const double Id = 3;

    /// <summary>What a folder with several files loses against a file's name of the same kind.</summary>
    private const double FolderHandicap = 0.95;

    private readonly IntakeContext context;
    private readonly NameSplitter splitter;
    private readonly Dictionary<string, int> filesInFolder;
    private readonly bool hasFolderForEachFile;

    /// <param name="isNested">Whether the files lie in a zip within the batch, which may be one learner's.</param>
    public LearnerGuesser(IEnumerable<string> paths, bool isNested, IntakeContext context)
    {
        var parsed = paths.Select(path => new EssayPath(path, context)).ToList();
        (this.context, splitter) = (context, new NameSplitter(parsed.ConvertAll(path => path.Parts), context));
        filesInFolder = parsed.Select(path => path.Folder).OfType<string>().CountBy(folder => folder).ToDictionary();
        hasFolderForEachFile = (filesInFolder.Count > 1 || isNested) && 3 * filesInFolder.Count > 2 * parsed.Count;
    }

    public void Describe(RawEssay essay, EssayPath path)
    {
        var parts = path.Parts;
        var segments = splitter.Split(parts).FindAll(segment => !context.NameKinds.IsGeneric(segment.Text));
        var learner = Likeliest(segments);
        essay.LearnerBasis = LearnerBasis.GuessedFromPath;
        if (path.Folder is { } folder && (learner is null || Weigh(folder, path) > Weigh(learner, isFirst: learner == segments[0])))
        {
            List<string> folderParts = [.. folder.Split('_', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)];
            var inFolder = new NameSplitter([], context).Split(folderParts);
            if (Likeliest(inFolder) is { } owner && !context.NameKinds.IsGeneric(folder))
            {
                Name(essay, owner.Kind == NameKind.Id ? owner : owner with { Text = folderParts[owner.Part] }, inFolder);
                essay.LearnerFrom = Message.Of("from.folder", Clipping.Quote(folder));
            }

            essay[Field.Title] = TitleOf(parts, segments, taken: []);
        }
        else if (learner is not null)
        {
            essay[Field.Title] = TitleOf(parts, segments, Name(essay, learner, segments));
            essay.LearnerFrom = Message.Of("from.fileName", Clipping.Quote(learner.Text));
        }
    }

    /// <summary>One word in an alphabet beside an id is as likely a title as a name.</summary>
    /// <returns>The segments that were used.</returns>
    private static List<Segment> Name(RawEssay essay, Segment learner, List<Segment> segments)
    {
        var name = learner.Kind == NameKind.Person ? learner
            : !NameKinds.IsCode(learner.Text) ? null
            : segments.Find(other => other is { Kind: NameKind.Person, IsShared: false }
                && (other.Text.Contains(' ', StringComparison.Ordinal)
                    || char.GetUnicodeCategory(other.Text[0]) == UnicodeCategory.OtherLetter));
        (essay[Field.LearnerId], essay[Field.LearnerName]) = (learner.Text, name?.Text ?? "");
        return [learner, name ?? learner];
    }

    private static Segment? Likeliest(List<Segment> segments) => segments.MaxBy(segment => Weigh(segment, isFirst: segment == segments[0]));

    private static double Weigh(Segment segment, bool isFirst) => segment switch
    {
        { IsShared: true } => segment.Kind switch { NameKind.Id => SharedId, NameKind.Person => SharedPerson, _ => SharedOther },
        { Kind: NameKind.Id } => Id,
        { Kind: NameKind.Title } => Title,

        // A seat's number, as in 01_王小明.
        { Text.Length: > 1 } when isFirst && segment.Text.All(char.IsAsciiDigit) && segment.Files <= 2 => Id,
        { Text.Length: > 1 } when isFirst && segment.Files <= 2 => RareFirstPart,
        _ => segment.Kind == NameKind.Person ? Person : Plain,
    };

    private double Weigh(string folder, EssayPath path)
    {
        var (kind, files) = (context.NameKinds.KindOf(folder.Split('_')[0]), filesInFolder.GetValueOrDefault(folder));
        return kind switch
        {
            NameKind.Title => SharedOther,
            _ when path.IsFolderInLevel && !splitter.IsShared(files) => OwnFolder,
            _ when filesInFolder.Count == 1 && !hasFolderForEachFile && !path.IsFolderInLevel => SharedOther,
            NameKind.Plain => Plain - FolderHandicap,
            _ => hasFolderForEachFile ? OwnFolder : Person - FolderHandicap,
        };
    }

    private string TitleOf(List<string> parts, List<Segment> segments, List<Segment> taken) => string.Join(' ', parts
        .Select((part, index) => taken.Exists(segment => segment.Part == index)
            ? string.Join(' ', segments.Where(segment => segment.Part == index && !taken.Contains(segment)).Select(segment => segment.Text))
            : part)
        .Where(part => part.Length > 0 && !context.NameKinds.IsGeneric(part)));
}
