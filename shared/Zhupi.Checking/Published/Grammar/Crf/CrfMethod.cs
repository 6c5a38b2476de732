using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;

namespace Zhupi.Checking.Published.Grammar.Crf;

/// <summary>
/// Chen, Wu, Chen and Yang (2016). It reports each run of one label with its probability, since the likeliest labelling is nearly
/// always that all is correct. It gives no corrections.
/// </summary>
internal sealed class CrfMethod(CrfTagger tagger) : IPublishedMethod
{
    private const string RuleId = "crf";
    private const float LeastProbability = 0.01f;

    private static readonly (CrfLabel Label, ErrorType Type)[] Runs =
        [(CrfLabel.Redundant, ErrorType.Redundant), (CrfLabel.Selection, ErrorType.Selection), (CrfLabel.Order, ErrorType.Order)];

    public IReadOnlyList<Diagnosis> Diagnose(AnalysedSentence sentence)
    {
        var (lattice, words, diagnoses) = (tagger.Tag(sentence), sentence.Words, new List<Diagnosis>());
        for (var first = 0; first < words.Length; first++)
        {
            var start = words[first].Start;
            Add(new Edit(ErrorType.Missing, start, start, null), lattice.Marginal(first, CrfLabel.Missing));
            foreach (var (label, type) in Runs)
            {
                for (var end = first + 1; end <= words.Length && lattice.Marginal(end - 1, label) >= LeastProbability; end++)
                {
                    var edit = new Edit(type, start, words[end - 1].End, type == ErrorType.Redundant ? "" : null);
                    Add(edit, lattice.RunProbability(first, end, label));
                }
            }
        }

        return diagnoses;

        void Add(Edit edit, float probability)
        {
            if (probability >= LeastProbability)
            {
                diagnoses.Add(new Diagnosis(edit, probability, RuleId));
            }
        }
    }
}
