using Zhupi.Checking.Deciding;
using Zhupi.Checking.Grammar.Ranking;
using Zhupi.Checking.Network;
using Zhupi.Checking.Spelling.Ranking;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Methods;

/// <summary>Zhupi's own method. It reads as the corpus's markers did: spelling first, and then the grammar of what was meant.</summary>
internal sealed class DefaultMethod(ModelFolder model) : IMethod, IModelPart<DefaultMethod>
{
    private const int MostReadings = 3;
    private const int SentencesAbreast = 8;

    private static readonly Thresholds LikelierThanNot = new(Spelling: 0.5, Grammar: 1);

    private readonly Tagger tagger = model.Part<Tagger>();
    private readonly SpellingRanker spelling = model.Part<SpellingRanker>();
    private readonly GrammarRanker grammar = model.Part<GrammarRanker>();

    public static DefaultMethod Open(ModelFolder folder) => new(folder);

    public IReadOnlyList<Diagnosis> Diagnose(AnalysedSentence sentence) => Diagnose(tagger.Tag(sentence), default);

    public IEnumerable<IReadOnlyList<Diagnosis>> DiagnoseEach(IReadOnlyList<AnalysedSentence> sentences, Thresholds reported)
    {
        var diagnoses = new IReadOnlyList<Diagnosis>[sentences.Count];
        foreach (var alike in sentences.Index().OrderBy(sentence => sentence.Item.Length).Chunk(SentencesAbreast))
        {
            foreach (var ((index, _), tagged) in alike.Zip(tagger.Tag([.. alike.Select(sentence => sentence.Item)])))
            {
                diagnoses[index] = Diagnose(tagged, reported);
            }
        }

        return diagnoses;
    }

    private List<Diagnosis> Diagnose(TaggedSentence firstReading, Thresholds reported)
    {
        // One wrong character hides another and mimics a grammar error, so the sentence is read again with the likely ones mended.
        var (sentence, mended) = (firstReading.Sentence, new List<Diagnosis>());
        for (var reading = 1; ; reading++)
        {
            using var tagged = reading == 1 ? firstReading : tagger.Tag(sentence);
            var doubts = spelling.Diagnose(tagged).FindAll(doubt => IsClearOf(mended, doubt));
            var likely = reading < MostReadings ? ApartFromEachOther(Decision.Settle(doubts, LikelierThanNot)) : [];
            if (likely.Count == 0)
            {
                return [.. mended, .. doubts, .. grammar.Diagnose(tagged, reported.Grammar).Where(error => IsClearOf(mended, error))];
            }

            mended.AddRange(likely);
            sentence = sentence.Respelt(likely.Aggregate(sentence.Written, (text, diagnosis) => diagnosis.Edit.ApplyTo(text)));
        }
    }

    private static bool IsClearOf(List<Diagnosis> mended, Diagnosis diagnosis) =>
        !mended.Exists(earlier => earlier.Edit.Overlaps(diagnosis.Edit));

    // Two neighbours are often rival cures for one fault; the less likely waits for the next reading.
    private static List<Diagnosis> ApartFromEachOther(List<Diagnosis> likely) =>
        likely.FindAll(one => !likely.Exists(other => other.Confidence > one.Confidence && other.Edit.Touches(one.Edit)));
}
