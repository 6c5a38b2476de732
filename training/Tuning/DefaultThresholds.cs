using Zhupi.Checking;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Evaluation;
using Zhupi.Checking.Marking;
using Zhupi.Checking.Text;
using Zhupi.Training.Corpora;
using Zhupi.Training.Joining;

namespace Zhupi.Training.Tuning;

/// <summary>Chooses on dev data what each sensitivity of the default method reports.</summary>
internal static class DefaultThresholds
{
    // Spelling's F1 is flat near its best, so the threshold is taken from the side with fewer false alarms.
    private const double MostFalsePositives = 0.09;

    // Any lower, and plainly correct sentences are flagged, such as for a closing 了. That is not worth the recall.
    private const double LeastSimplifiedGrammar = 0.34;

    // A margin peaks sharply, where precision's crosses recall's.
    private const int FineSteps = 600;

    // For a character with its correction, and for a grammar error's exact place.
    private static readonly (double Spelling, double Grammar) CarefulPrecision = (0.95, 0.70);
    private static readonly Goal BalancedSpelling = new("character", Precision: 0.83, Recall: 0.52, FalsePositiveRate: 0.11);
    private static readonly Goal FastGrammar = new("position", Precision: 0.38, Recall: 0.08, FalsePositiveRate: 0.15);
    private static readonly Goal EncoderGrammar = new("position", Precision: 0.50, Recall: 0.13, FalsePositiveRate: 0.12);
    private static readonly Goal EncoderSimplified = new("position", Precision: 0.55, Recall: 0.20, FalsePositiveRate: 0.12);

    public static void LearnFast(Workshop workshop)
    {
        var method = new DefaultMethod(workshop.Model, usesEncoder: false);
        var chosen = Choose(workshop, _ => method, FastGrammar);
        workshop.UpdateManifest(manifest => manifest with { Thresholds = new(manifest.Thresholds) { [CheckMethod.Default] = chosen } });
    }

    public static void LearnWithEncoder(Workshop workshop)
    {
        var chosen = Choose(workshop, JoinersStep.CrossValidated(workshop), EncoderGrammar, EncoderSimplified);
        workshop.UpdateManifest(manifest => manifest with { Encoder = manifest.Encoder! with { Thresholds = chosen } });
    }

    private static SortedDictionary<Sensitivity, Thresholds> Choose(
        Workshop workshop, Func<MarkedText, IMethod> methodFor, Goal balancedGrammar, Goal? balancedSimplified = null)
    {
        var spelling = DevSet.Spelling(workshop).Run(methodFor, workshop.Characters);
        List<DevRun> byScript =
            [.. Enum.GetValues<Script>().Select(script => DevSet.Grammar(workshop, script).Run(methodFor, workshop.Characters))];
        var grammar = new DevRun(BakeOff.Cged, [.. byScript.SelectMany(run => run.Units)]);

        // Only Traditional dev text has the errors at their natural rate, so it leads where there is any.
        var natural = byScript.Find(run => run.Units.Count > 0) ?? grammar;
        var careful = new Thresholds(
            MostRecall(spelling, "character", CarefulPrecision.Spelling).Spelling,
            MostRecall(natural, "position", CarefulPrecision.Grammar).Grammar);
        var balanced = new Thresholds(
            spelling.Best(BalancedSpelling.Margin, FineSteps).Spelling, natural.Best(balancedGrammar.Margin, FineSteps).Grammar);
        var thorough = new Thresholds(
            spelling.Best(scores => scores.FalsePositiveRate <= MostFalsePositives ? scores.Figures["correction"].F1 : 0).Spelling,
            grammar.Best(scores => scores.Figures["position"].F1).Grammar);

        // With little dev data the three could come out in another order.
        var chosen = new SortedDictionary<Sensitivity, Thresholds>
        {
            [Sensitivity.Careful] = Strictest(careful, balanced, thorough),
            [Sensitivity.Balanced] = Strictest(balanced, thorough),
            [Sensitivity.Thorough] = thorough,
        };
        var simplified = byScript[(int)Script.Simplified].Within(workshop.Marked.DevFiles.Where(HasCorrectRows));
        if (balancedSimplified is not null && simplified.Units.Count > 0)
        {
            var best = Math.Max(simplified.Best(balancedSimplified.Margin, FineSteps).Grammar, LeastSimplifiedGrammar);
            chosen[Sensitivity.Balanced] = chosen[Sensitivity.Balanced] with
            {
                SimplifiedGrammar = Math.Clamp(best, thorough.Grammar, chosen[Sensitivity.Careful].Grammar),
            };
        }

        var simplifiedSpelling = DevSet.SimplifiedSpelling(workshop).Run(methodFor, workshop.Characters);
        DevFigures.Print(
            Console.Error, chosen,
            [("spelling", spelling), ("Simplified spelling", simplifiedSpelling), .. DevFigures.ByFile(workshop, grammar)]);
        DevFigures.PrintCalibration(Console.Error, grammar, thorough);
        return chosen;
    }

    // A file in which nearly every row has an error says little of precision.
    private static bool HasCorrectRows(MarkedFile file) => file.Texts.Count(text => text.Marks.Count == 0) > file.Texts.Count / 10;

    private static Thresholds Strictest(params Thresholds[] all) => new(all.Max(one => one.Spelling), all.Max(one => one.Grammar));

    private static Thresholds MostRecall(DevRun run, string figure, double precision) =>
        run.Best(scores => scores.Figures[figure] is var found && found.Precision >= precision ? 1 + found.Recall : found.Precision);

    private sealed record Goal(string Figure, double Precision, double Recall, double FalsePositiveRate)
    {
        /// <summary>By what factor the weakest figure clears its goal.</summary>
        public double Margin(Scores scores) => Math.Min(
            Math.Min(scores.Figures[Figure].Precision / Precision, scores.Figures[Figure].Recall / Recall),
            FalsePositiveRate / scores.FalsePositiveRate);
    }
}
