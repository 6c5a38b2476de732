using System.CommandLine;
using Zhupi.Checking.Methods;
using Zhupi.Checking.Ranking;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using Zhupi.Training.Ranking;
using Zhupi.Training.Tuning;

namespace Zhupi.Training.Measuring;

/// <summary>Measures what each kind of evidence adds, by training a ranker without it. The proposers stay as they are.</summary>
internal static class AblationCommand
{
    public static Command Create()
    {
        var spelling = KindsOption("spelling");
        var grammar = KindsOption("grammar");
        var command = WorkshopCommand.Create("ablate", "Scores dev without each kind of evidence.", (workshop, arguments) =>
        {
            var devSet = DevSet.Grammar(workshop, Script.Traditional);
            Ablate(workshop, Rankers.Grammar, devSet, "position", arguments.GetValue(grammar)!);
            Ablate(workshop, Rankers.Spelling, DevSet.Spelling(workshop), "correction", arguments.GetValue(spelling)!);
        });
        command.Add(spelling);
        command.Add(grammar);
        return command;
    }

    private static Option<EvidenceKind[]> KindsOption(string ranker) => new($"--{ranker}")
    {
        Description = $"Try only these kinds in the {ranker} ranker.",
        AllowMultipleArgumentsPerToken = true,
        DefaultValueFactory = _ => [.. Enum.GetValues<EvidenceKind>().Except([EvidenceKind.Edit])],
    };

    private static void Ablate(Workshop workshop, RankerRecipe recipe, DevSet devSet, string figure, EvidenceKind[] wanted)
    {
        var (train, dev) = recipe.Collect(workshop);
        var kinds = wanted.Where(train.Kinds.Contains).Prepend(EvidenceKind.Edit).Distinct();
        Parallel.ForEach(kinds, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, kind =>
        {
            // Blanking the kind Edit blanks nothing, so that is the model as it stands.
            var path = workshop.WorkPath("ablation", $"{recipe.FileName}-{kind}", recipe.FileName);
            if (kind == EvidenceKind.Edit)
            {
                File.Copy(workshop.ModelPath(recipe.FileName), path, overwrite: true);
            }
            else
            {
                ForestTrainer.Train(train.Without(kind), dev.Without(kind), recipe.Shape, path);
            }

            var run =
                devSet.Run(new DefaultMethod(new ModelFolder(Path.GetDirectoryName(path)!, workshop.Folders.Model)), workshop.Characters);
            var best = run.Score(run.Best(scores => scores.Figures[figure].F1)).Figures[figure];
            Console.WriteLine($"{recipe.FileName} {(kind == EvidenceKind.Edit ? "with everything" : $"without {kind}")}: {figure} {best}");
        });
    }
}
