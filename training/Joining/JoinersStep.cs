using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Marking;
using Zhupi.Checking.Parts.Encoder;
using Zhupi.Checking.Scoring;
using Zhupi.Checking.Storage;
using Zhupi.Training.Ranking;

namespace Zhupi.Training.Joining;

/// <summary>
/// Joins the encoder to the rankers. A copy of the encoder for each fold would cost too much, so the joiners are fitted on dev data: once
/// on all of it for the model, and once without each of its folds, for choosing thresholds and for honest dev figures.
/// </summary>
internal static class JoinersStep
{
    public static string? NoEncoder(Workshop workshop) =>
        File.Exists(workshop.ModelPath(TextEncoder.FileName)) ? null : "the model has no encoder";

    public static void Run(Workshop workshop)
    {
        workshop.UpdateManifest(manifest => manifest with { Encoder = new() });
        var data = JoinerData.Collect(workshop);
        Fit(workshop, Rankers.SpellingJoiner.FileName, data.Spelling);
        Fit(workshop, Rankers.GrammarJoiner.FileName, data.Grammar);
    }

    /// <summary>The default method with the encoder, for each dev row with joiners that have not seen it.</summary>
    public static Func<MarkedText, IMethod> CrossValidated(Workshop workshop)
    {
        string[] joiners = [Rankers.SpellingJoiner.FileName, Rankers.GrammarJoiner.FileName];
        List<DefaultMethod> methods = [.. Enumerable.Range(0, Workshop.Folds).Select(fold => new DefaultMethod(
            new ModelFolder(
                name => joiners.Contains(name) ? Path.GetDirectoryName(workshop.FoldPath(fold, name))! : workshop.Folders.Model),
            usesEncoder: true))];
        var folds = workshop.Marked.Dev.DistinctBy(marked => marked.Row).ToDictionary(marked => marked.Row, marked => marked.Fold);
        return row => methods[folds.GetValueOrDefault(row.Id)];
    }

    private static void Fit(Workshop workshop, string fileName, RankerRows[] folds)
    {
        var all = RankerRows.Join(folds);
        Console.Error.WriteLine($"{fileName}: dev has {all}");
        LogisticRegression.Train(all, workshop.ModelPath(fileName));
        for (var fold = 0; fold < folds.Length; fold++)
        {
            var others = RankerRows.Join([.. folds[..fold], .. folds[(fold + 1)..]]);
            LogisticRegression.Train(others, workshop.FoldPath(fold, fileName));
        }
    }
}
