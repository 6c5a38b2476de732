using System.CommandLine;
using Zhupi.Checking;
using Zhupi.Checking.Scoring;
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
        var spelling = KindsOption("spelling", Rankers.Spelling);
        var grammar = KindsOption("grammar", Rankers.Grammar);
        var command = WorkshopCommand.Create("ablate", "Scores dev without each kind of evidence.", (workshop, arguments) =>
        {
            var devSet = DevSet.Grammar(workshop, Script.Traditional);
            Ablate(workshop, RankerRecipes.Grammar, devSet, "position", arguments.GetValue(grammar)!);
            Ablate(workshop, RankerRecipes.Spelling, DevSet.Spelling(workshop), "correction", arguments.GetValue(spelling)!);
        });
        command.Add(spelling);
        command.Add(grammar);
        return command;
    }

    private static Option<string[]> KindsOption<TCase>(string name, RankerKind<TCase> ranker) => new($"--{name}")
    {
        Description = $"Try only these kinds in the {name} ranker: any part of the names of its evidence.",
        AllowMultipleArgumentsPerToken = true,
        DefaultValueFactory = _ => [.. ranker.Kinds.SelectMany(kind => kind.Name.Split('+')).Except(["edit"])],
    };

    private static bool IsOfKind(string evidence, string kind) =>
        evidence.Replace("-", "", StringComparison.Ordinal).Split('.', '+')
            .Contains(kind.Replace("-", "", StringComparison.Ordinal), StringComparer.OrdinalIgnoreCase);

    private static void Ablate<TCase>(Workshop workshop, RankerRecipe<TCase> recipe, DevSet devSet, string figure, string[] kinds)
    {
        var (fileName, (train, dev)) = (recipe.Kind.FileName, recipe.Collect(workshop));
        void Print(string label, ModelFolder model)
        {
            var run = devSet.Run(new DefaultMethod(model, usesEncoder: false), workshop.Characters);
            Console.WriteLine($"{fileName} {label}: {figure} {run.Score(run.Best(scores => scores.Figures[figure].F1)).Figures[figure]}");
        }

        Print("with everything", workshop.Model);
        var present = kinds.Where(kind => train.Names.Any(name => IsOfKind(name, kind)));
        Parallel.ForEach(present, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, kind =>
        {
            var path = workshop.WorkPath("ablation", kind, fileName);
            ForestTrainer.Train(train.With(name => !IsOfKind(name, kind)), dev.With(name => !IsOfKind(name, kind)), recipe.Shape, path);
            Print($"without {kind}", new ModelFolder(name => name == fileName ? Path.GetDirectoryName(path)! : workshop.Folders.Model));
        });
    }
}
