using System.CommandLine;
using Zhupi.Checking;
using Zhupi.Checking.Storage;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Flags;

namespace Zhupi.Training.Essays;

/// <summary>Prints, as Markdown, how many planted cases are flagged, and how many real essays. It needs no checker.</summary>
internal static class FlagFigures
{
    public static Command Command()
    {
        var part = new Option<string>("--part") { Description = "Which exam essays.", DefaultValueFactory = _ => "dev" };
        var seed = new Option<int>("--seed") { Description = "Chooses the cases.", DefaultValueFactory = _ => 1 };
        var rounds = new Option<int>("--rounds") { Description = "How often each kind of case is planted.", DefaultValueFactory = _ => 1 };
        var command = WorkshopCommand.Create(
            "flag-figures",
            "Plants copies, padding and wrong titles in the exam essays, and counts the flags.",
            (workshop, arguments) =>
            {
                var essays = ExamEssay.Read(workshop, arguments.GetRequiredValue(part));
                var cases = essays.Count > 0 ? new PlantedCases(essays, workshop.Characters, new Random(arguments.GetValue(seed)))
                    : throw new InvalidDataException("There are no such essays in essays/.");
                Print(Console.Out, cases, arguments.GetValue(rounds), workshop.Model);
            });
        command.Add(part.AcceptOnlyFromAmong("train", "dev"));
        command.Add(seed);
        command.Add(rounds);
        return command;
    }

    private static void Print(TextWriter output, PlantedCases cases, int rounds, ModelFolder model)
    {
        output.WriteLine("| Essays | Flag | Flagged | Share |\n|---|---|--:|--:|");
        var real = FlagsOfPlanted(cases.None(), model);
        PrintRow("Real", null, real);
        Array.ForEach(Enum.GetValues<FlagKind>(), kind => PrintRow("Real", kind, real));
        Plant("Copies with a tenth changed", FlagKind.Duplicate, () => [cases.Copies()]);
        Plant("The same, in Simplified script", FlagKind.Duplicate, () => [cases.SimplifiedCopies()]);
        Plant("Half copied, with a tenth of that changed", FlagKind.Duplicate, () => [cases.HalfCopies()]);
        Plant("A learner's own second draft", FlagKind.Duplicate, () => [cases.SecondDrafts()]);
        Plant("All begin with their title's prompt", FlagKind.Duplicate, () => [cases.Prompts()]);
        Plant("Pasted twice, with a tenth changed", FlagKind.Repetitive, () => [cases.PastedTwice()]);
        Plant("Put under another title", FlagKind.OffTopic, () => [cases.OtherTitles()]);
        Plant("The same, in a class with one title", FlagKind.OffTopic, cases.Classes);

        void Plant(string name, FlagKind kind, Func<IEnumerable<PlantedBatch>> plant) => PrintRow(
            name, kind, [.. Enumerable.Range(0, rounds).SelectMany(_ => plant()).SelectMany(batch => FlagsOfPlanted(batch, model))]);

        void PrintRow(string name, FlagKind? kind, List<IReadOnlyList<Flag>> essays)
        {
            var flagged = essays.Count(flags => flags.Any(flag => kind is null || flag.Kind == kind));
            var id = kind is { } one ? $"`{one.ToId()}`" : "Any";
            output.WriteLine($"| {name} | {id} | {flagged:N0} of {essays.Count:N0} | {100.0 * flagged / essays.Count:F1}% |");
        }
    }

    private static List<IReadOnlyList<Flag>> FlagsOfPlanted(PlantedBatch batch, ModelFolder model)
    {
        var essays = batch.Essays.Select(essay => new GradedEssay { Essay = essay, Characters = 0, Sentences = 0, Findings = [] }).ToList();
        using var screener = new Screener(model);
        essays.ForEach(screener.Add);
        essays.ForEach(screener.Judge);
        var flags = screener.Finish().Flagged.ToDictionary(flagged => flagged.Name.EssayId, flagged => flagged.Flags);
        return [.. batch.Planted.Select(id => flags.GetValueOrDefault(id, []))];
    }
}
