using Zhupi.Grading.Intake.Layouts;

namespace Zhupi.Grading.Intake.Naming;

/// <summary>What the paths of one zip's files say of their essays: by a site's layout if they follow one, or else by a guess.</summary>
internal sealed class FileNames(IReadOnlyList<string> paths, bool isNested, IntakeContext context)
{
    private readonly LayoutPaths layouts = new(paths, context.NameKinds);

    private readonly LearnerGuesser guesser = new(
        paths.Where(path => FileOpener.IsDocument(path) && !Blackboard.IsKnown(path) && !LayoutPaths.IsKnown(path)), isNested, context);

    public Blackboard Blackboard { get; } = new(paths);

    public void Describe(RawEssay essay, string source)
    {
        var path = new EssayPath(source, context);
        if (Blackboard.TryDescribe(essay, source) || layouts.TryDescribe(essay, source))
        {
            // The rest of such a name is the learner's own choice, but the teacher may have sorted the downloads into folders.
            (essay[Field.Level], essay[Field.Class]) = (path.FolderLevel ?? "", path.FolderClass ?? "");
            return;
        }

        (essay[Field.Level], essay[Field.Class]) = (path.Level ?? "", path.Class ?? "");
        (essay[Field.Date], essay[Field.L1]) = (path.Date ?? "", path.L1 ?? "");
        guesser.Describe(essay, path);
    }
}
