using System.Text.RegularExpressions;
using Zhupi.Grading.Intake.Naming;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Layouts;

/// <summary>Reads the paths of one zip's files by the <see cref="Layout"/> that they follow.</summary>
internal sealed class LayoutPaths
{
    private readonly NameKinds kinds;

    /// <summary>The names that several accounts of one download have.</summary>
    private readonly HashSet<(string Download, string Name)> namesakes;

    public LayoutPaths(IEnumerable<string> paths, NameKinds kinds)
    {
        this.kinds = kinds;
        namesakes =
        [
            .. paths.Select(path => (Path: path, Find(path)?.Match)).Where(file => file.Match?.Groups["account"].Success == true)
                .GroupBy(file => NameIn(file.Path, file.Match!), file => file.Match!.Groups["account"].Value)
                .Where(accounts => accounts.Distinct().Skip(1).Any())
                .Select(accounts => accounts.Key),
        ];
    }

    public static bool IsKnown(string path) => Find(path) is not null;

    /// <returns>False if the path follows no layout.</returns>
    public bool TryDescribe(RawEssay essay, string path)
    {
        if (Find(path) is not var (layout, match))
        {
            return false;
        }

        foreach (var field in Fields.All.Where(field => match.Groups[field.Id()].Success))
        {
            essay[field] = match.Groups[field.Id()].Value;
        }

        essay[Field.Title] = kinds.IsGeneric(essay[Field.Title]) ? "" : essay[Field.Title];
        essay.LearnerFrom = Message.Of("from.layout", layout.Name);
        if (essay[Field.LearnerId].Length == 0)
        {
            var name = essay[Field.LearnerName];
            essay[Field.LearnerId] = namesakes.Contains(NameIn(path, match)) ? $"{name} ({match.Groups["account"].Value})" : name;
        }
        else
        {
            // Somebody's own names can look like a site's, with a class's number in the place of the learner's.
            essay.LearnerBasis = LearnerBasis.GuessedFromPath;
        }

        return true;
    }

    private static (Layout Layout, Match Match)? Find(string path) => Layout.All
        .Select(layout => layout.Path?.Match(path) is { Success: true } match ? (layout, match) : ((Layout, Match)?)null)
        .FirstOrDefault(found => found is not null);

    private static (string Download, string Name) NameIn(string path, Match match) =>
        (path[..match.Index], match.Groups[Field.LearnerName.Id()].Value);
}
