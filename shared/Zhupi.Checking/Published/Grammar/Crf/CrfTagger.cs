using System.Runtime.Intrinsics;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Grammar.Crf;

/// <summary>A linear-chain CRF that labels each word with its kind of error.</summary>
internal sealed class CrfTagger(ModelFile file, ModelFolder model) : IModelPart<CrfTagger>
{
    public const string FileName = "crf.bin";
    public const string WeightsSection = "weights";
    public const string TransitionsSection = "transitions";

    private readonly LinearModel weights = new(file, WeightsSection);
    private readonly MappedArray<Vector256<float>> transitions = file.Array<Vector256<float>>(TransitionsSection);

    public static CrfTagger Open(ModelFolder folder) => new(folder.Map(FileName), folder);

    /// <summary>The lattice is indexed by word, as <see cref="AnalysedSentence.WordIndexAt"/> gives it.</summary>
    public Lattice Tag(AnalysedSentence sentence)
    {
        var (seen, features, scores) = (new CrfFeatures(model, sentence), new List<Key>(96), new Vector256<float>[sentence.Words.Length]);
        for (var index = 0; index < scores.Length; index++)
        {
            seen.Fill(features, index);
            scores[index] = weights.Score(features);
        }

        return new Lattice(scores, transitions.Span);
    }
}
