using Zhupi.Checking.Parts.Habits;
using Zhupi.Checking.Rules;
using Zhupi.Training.Corpora;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Habits;

/// <summary>Measures each written rule on the marked text.</summary>
internal static class RuleRecordsStep
{
    // A rule's record starts from this many matches at the usual precision, which is all that a rule without a match has.
    private const float PriorMatches = 4;

    public static void Run(Workshop workshop)
    {
        var rules = workshop.Model.Part<WrittenRules>().Set;
        List<(string Rule, bool IsRight)> Matches(IEnumerable<MarkedSentence> sentences) =>
        [
            .. from marked in sentences
               where marked.Coverage.HasFlag(Coverage.Grammar) && !marked.IsCorrection
               from match in rules.Match(marked.Sentence)
               let ruling = match.ToDiagnosis(1)
               select (ruling.Rule, marked.IsMarked(ruling.Edit)),
        ];

        // The rules were pruned on the training text, so the usual precision comes from dev.
        var dev = Matches(workshop.Marked.Dev);
        var usual = (dev.Count(match => match.IsRight) + 1f) / (dev.Count + 2);
        var records =
            Matches(workshop.Marked.Train).GroupBy(match => match.Rule).OrderBy(rule => rule.Key, StringComparer.Ordinal).ToList();
        new ModelFileWriter()
            .AddStrings("rules", records.Select(rule => rule.Key))
            .AddArray<float>(
                "precisions",
                [.. records.Select(rule => (rule.Count(match => match.IsRight) + (PriorMatches * usual)) / (rule.Count() + PriorMatches))])
            .AddArray("usual-precision", [usual])
            .Save(workshop.ModelPath(RuleRecords.FileName));
        Console.Error.WriteLine($"The written rules match {dev.Count} places in dev; markers marked {usual:P0} of them exactly so");
    }
}
