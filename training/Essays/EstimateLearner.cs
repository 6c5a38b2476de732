using Zhupi.Checking;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Text;
using Zhupi.Grading.Intake;
using Zhupi.Training.Tuning;

namespace Zhupi.Training.Essays;

/// <summary>Fits the estimate of grammar errors to whole essays, which hold marks that the corpus's single sentences leave out.</summary>
internal static class EstimateLearner
{
    /// <summary>Where no essay comes with its count of marks, the marked sentences have to do.</summary>
    /// <returns>The essays as they were checked, each part with estimates on the scale that fits it.</returns>
    public static (List<ExamEssay> Train, List<ExamEssay> Dev) Refit(Workshop workshop, bool usesEncoder)
    {
        var train = ExamEssay.Check(workshop, "train", fast: !usesEncoder).Where(exam => exam.Essay.Level != Essay.Unknown).ToList();
        var dev = ExamEssay.Check(workshop, "dev", fast: !usesEncoder);
        var old = usesEncoder ? workshop.Model.Manifest.Encoder!.Estimate : workshop.Model.Manifest.Estimate;
        double Expected(ErrorEstimate estimate, ExamEssay exam)
        {
            var length = exam.Result.Sentences.Sum(sentence => sentence.Length);
            return exam.Result.EstimatedGrammarErrors * estimate.Factor(length) / old.Factor(length);
        }

        ErrorEstimate ScaledTo(IReadOnlyList<ExamEssay> essays, double byLength)
        {
            var unscaled = essays.Sum(exam => Expected(new ErrorEstimate(1, byLength), exam));
            return new ErrorEstimate(Math.Round(essays.Sum(exam => exam.MarkedErrors) / unscaled, 3), byLength);
        }

        double PoissonLikelihood(ErrorEstimate estimate) =>
            train.Sum(exam => (exam.MarkedErrors * Math.Log(Expected(estimate, exam) + 0.01)) - Expected(estimate, exam));

        // The checker has fewer doubts about essays that it was trained on, so the scale comes from unseen ones.
        var areMarked = train.Exists(exam => exam.MarkedErrors > 0) && dev.Any(exam => exam.MarkedErrors > 0);
        var best = areMarked
            ? Enumerable.Range(-25, 51).Select(step => ScaledTo(train, step / 50.0)).MaxBy(PoissonLikelihood)!
            : FitToSentences(workshop, usesEncoder);
        var fitted = areMarked ? ScaledTo(dev, best.ByLength) : best;
        workshop.UpdateManifest(manifest =>
            usesEncoder ? manifest with { Encoder = manifest.Encoder! with { Estimate = fitted } } : manifest with { Estimate = fitted });
        return (Rescale(train, best), Rescale(dev, fitted));

        List<ExamEssay> Rescale(IEnumerable<ExamEssay> essays, ErrorEstimate estimate) =>
        [
            .. essays.Select(exam => exam with
            {
                Result =
                    new CheckResult(exam.Result.Findings, Expected(estimate, exam), exam.Result.Sentences) { Wraps = exam.Result.Wraps },
            }),
        ];
    }

    // Traditional dev text has the errors at their natural rate, so it leads where there is any.
    private static ErrorEstimate FitToSentences(Workshop workshop, bool usesEncoder)
    {
        var sets = Enum.GetValues<Script>().Select(script => DevSet.Grammar(workshop, script)).ToList();
        var units = (sets.Find(set => set.Units.Count > 0) ?? sets[0])
            .Run(new DefaultMethod(workshop.Model, usesEncoder), workshop.Characters).Units;
        var confidence = units.SelectMany(unit => unit.Diagnoses).Where(found => found.Edit.Type != ErrorType.Spelling)
            .Sum(found => found.Confidence);
        return new ErrorEstimate(Math.Round((units.Sum(unit => unit.Unit.Marks.Count) + 1) / (confidence + 1), 3));
    }
}
