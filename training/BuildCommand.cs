using System.CommandLine;
using System.Diagnostics;
using Zhupi.Training.Characters;
using Zhupi.Training.Encoder;
using Zhupi.Training.Essays;
using Zhupi.Training.Habits;
using Zhupi.Training.Joining;
using Zhupi.Training.Lexicon;
using Zhupi.Training.Lstm;
using Zhupi.Training.Ngrams;
using Zhupi.Training.Published;
using Zhupi.Training.Ranking;
using Zhupi.Training.Tuning;

namespace Zhupi.Training;

/// <summary>Builds a whole model, step by step. Each step reads what the earlier ones wrote.</summary>
internal static class BuildCommand
{
    private static readonly TrainingStep[] Steps =
    [
        new("characters", CharactersStep.Run),
        new("traditional-forms", TraditionalFormsStep.Run),
        new("native-characters", CharacterModelsStep.BuildNative),
        new("native-words", WordModelStep.Run),
        new("learner-characters", CharacterModelsStep.BuildLearner),
        new("network-examples", NetworkExamplesStep.Run),
        new("network-pretraining", NetworkStep.Pretrain),
        new("network-marked-examples", MarkedExamples.Write),
        new("network-fine-tuning", NetworkStep.FineTune),
        new("network", NetworkStep.Pack),
        new("word-neighbours", WordNeighboursStep.Run),
        new("personal-names", PersonalNamesStep.Run),
        new("dictionary", DictionaryStep.Run),
        new("de-particle-rules", ParticleRulesStep.Run),
        new("measure-words", MeasureWordsStep.Run),
        new("spelling-habits", SpellingHabitsStep.Run),
        new("grammar-habits", GrammarHabitsStep.Run),
        new("spelling-ranker", RankerRecipes.Spelling.Train),
        new("correction-ranker", RankerRecipes.Correction.Train),
        new("grammar-ranker", RankerRecipes.Grammar.Train),
        new("rule-records", RuleRecordsStep.Run),
        new("thresholds", DefaultThresholds.LearnFast),
        .. EncoderSteps.Steps,
        new("teaching-examples", TaughtExamples.Write) { Lacks = JoinersStep.NoEncoder },
        new("teaching", NetworkStep.Teach) { Lacks = JoinersStep.NoEncoder },
        new("encoder-joiners", JoinersStep.Run) { Lacks = JoinersStep.NoEncoder },
        new("encoder-thresholds", DefaultThresholds.LearnWithEncoder) { Lacks = JoinersStep.NoEncoder },
        .. EssayTraining.Steps,
    ];

    public static Command Create()
    {
        var only = new Option<string[]>("--only") { Description = "Run only these steps.", AllowMultipleArgumentsPerToken = true };
        only.AcceptOnlyFromAmong([.. Steps.Concat(PublishedTraining.Steps).Select(step => step.Name)]);
        var defaultOnly = new Option<bool>("--default-only") { Description = "Leave out the published methods." };
        var noPruning = new Option<bool>("--no-pruning") { Description = "Keep the whole encoder: a pruned one needs much text." };
        var command = WorkshopCommand.Create("build", "Builds a model from native and marked text.", (workshop, arguments) =>
        {
            var chosen = arguments.GetValue(only) ?? [];
            var steps = arguments.GetValue(defaultOnly) ? Steps : Steps.Concat(PublishedTraining.Steps);
            steps = steps.Where(step => step != EncoderSteps.Pruning || !arguments.GetValue(noPruning));
            foreach (var step in steps.Where(step => chosen.Length == 0 || chosen.Contains(step.Name)))
            {
                Run(step, workshop);
            }
        });
        command.Add(WorkshopCommand.Encoder);
        command.Add(only);
        command.Add(defaultOnly);
        command.Add(noPruning);
        return command;
    }

    private static void Run(TrainingStep step, Workshop workshop)
    {
        if (step.Lacks(workshop) is { } reason)
        {
            Console.Error.WriteLine($"{step.Name}: skipped, because {reason}");
            return;
        }

        var clock = Stopwatch.StartNew();
        step.Run(workshop);
        workshop.UpdateManifest(manifest => manifest);
        Console.Error.WriteLine($"{step.Name}: done in {clock.Elapsed.TotalSeconds:F0} s");
    }
}
