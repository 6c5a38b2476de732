using System.Numerics.Tensors;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Spelling;

/// <summary>Xiong et al. (2015): search each passage, re-rank what is found, apply the rules, and decide over the whole sentence.</summary>
internal sealed class HanSpeller(ModelFolder model) : IPublishedMethod
{
    public const string FileName = "hanspeller.bin";
    public const string WeightsSection = "weights";

    // A sentence is allowed this many wrong characters, or this share of its length if that is more.
    private const int ErrorsAllowed = 3;
    private const double ErrorRate = 0.12;

    private readonly MappedArray<float> weights = model.Map(FileName).Array<float>(WeightsSection);
    private readonly TraditionalForms forms = model.Part<TraditionalForms>();
    private readonly CorrectionBeam beam = model.Part<CorrectionBeam>();
    private readonly CorrectionFeatures features = model.Part<CorrectionFeatures>();
    private readonly PreferenceRules rules = model.Part<PreferenceRules>();

    /// <summary>The ranker: the probability of each correction and, last, of the passage as written.</summary>
    public static float[] Probabilities(float[][] features, ReadOnlySpan<float> weights)
    {
        var scores = new float[features.Length + 1];
        for (var index = 0; index < features.Length; index++)
        {
            scores[index] = TensorPrimitives.Dot(features[index], weights);
        }

        TensorPrimitives.Subtract(scores, scores.Max(), scores);
        TensorPrimitives.SoftMax(scores, scores);
        return scores;
    }

    public IReadOnlyList<Diagnosis> Diagnose(AnalysedSentence sentence)
    {
        var diagnoses = rules.Diagnose(sentence);
        var allowed = Math.Max(ErrorsAllowed, ErrorRate * sentence.Length);
        var corrected = Passage.Of(sentence).Select(passage => Correct(sentence, passage)).Where(found => found.Count > 0);
        foreach (var found in corrected.OrderByDescending(found => found.Max(diagnosis => diagnosis.Confidence)))
        {
            if (diagnoses.Concat(found).Sum(diagnosis => diagnosis.Edit.Length) <= allowed)
            {
                diagnoses.AddRange(found);
            }
        }

        return diagnoses;
    }

    private List<Diagnosis> Correct(AnalysedSentence sentence, Passage passage)
    {
        var corrections = beam.Search(sentence, passage);
        var probabilities = Probabilities(features.Extract(sentence, passage, corrections), weights.Span);
        var best = TensorPrimitives.IndexOfMax<float>(probabilities);

        // An edit is as sure as all the corrections that hold it together.
        double ConfidenceOf(Edit edit) =>
            Math.Min(corrections.Zip(probabilities).Where(each => each.First.Edits.Contains(edit)).Sum(each => each.Second), 1);
        return best == corrections.Count
            ? []
            : [.. corrections[best].Edits.Select(edit => new Diagnosis(forms.AsWritten(sentence, edit), ConfidenceOf(edit), "hanspeller"))];
    }
}
