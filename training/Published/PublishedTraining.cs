using System.CommandLine;
using Zhupi.Checking;
using Zhupi.Checking.Published.Frequencies;
using Zhupi.Checking.Published.Grammar.Crf;
using Zhupi.Checking.Published.Grammar.WordOrder;
using Zhupi.Checking.Storage;
using Zhupi.Training.Published.Grammar;
using Zhupi.Training.Published.Spelling;
using Zhupi.Training.Tuning;

namespace Zhupi.Training.Published;

/// <summary>What builds and measures the published methods. The default checker needs none of it.</summary>
internal static class PublishedTraining
{
    /// <summary>Their files that hold nothing learned from marks.</summary>
    private static readonly string[] Unmarked = [StringFrequencies.FileName, Collocations.FileName, DependencyParser.FileName];

    public static IReadOnlyList<TrainingStep> Steps { get; } =
    [
        new("string-frequencies", StringFrequenciesStep.Run),
        new("hanspeller-ranker", HanSpellerStep.Run),
        SpellingThresholds(CheckMethod.Hanspeller),
        SpellingThresholds(CheckMethod.NgramSpelling),
        SpellingThresholds(CheckMethod.NtouSpelling),
        new("knged", KngedStep.Run),
        new("ntou-grammar", NtouGrammarStep.Run),
        new("collocations", CollocationsStep.Run),
        new("crf", CrfStep.Run),
        new("parser", ParserStep.Run) { Lacks = NoTreebank },
        new("phrase-moves", PhraseMovesStep.Run) { Lacks = NoTreebank },
        new("word-order", WordOrderStep.Run) { Lacks = NoTreebank },
    ];

    public static IReadOnlyList<Command> Commands { get; } =
    [
        WorkshopCommand.Create(
            "word-order-accuracy",
            "Measures the word-order classifier on balanced dev sets.",
            (workshop, _) => new WordOrderStep(workshop).Measure()),
    ];

    /// <summary>For each fold, the model as it would be had it never seen that fold.</summary>
    public static List<ModelFolder> FoldModels(Workshop workshop) =>
        [.. Enumerable.Range(0, Workshop.Folds).Select(fold => workshop.ModelWithout(fold, Unmarked))];

    private static string? NoTreebank(Workshop workshop) =>
        Directory.Exists(Path.Combine(workshop.Folders.Data, "treebank")) ? null : "the data has no treebank/";

    private static TrainingStep SpellingThresholds(CheckMethod method) =>
        new(method.ToId(), workshop => ThresholdLearning.Learn(workshop, method, DevSet.Spelling(workshop), "correction"));
}
