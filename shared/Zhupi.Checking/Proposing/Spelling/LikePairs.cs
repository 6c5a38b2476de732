using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Proposing.Spelling;

/// <summary>Offers a word that sounds like two doubtful neighbours: 也是 to 夜市.</summary>
internal sealed class LikePairs(ModelFolder model) : IProposer<SpellingCandidate>
{
    private readonly float doubtful = model.Manifest.Cutoffs.DoubtfulPair;
    private readonly ConfusableWords words = model.Part<ConfusableWords>();
    private readonly FluentWords fluent = new(model);

    public IEnumerable<SpellingCandidate> Propose(SentenceReading reading) =>
        reading.Sentence.ChinesePositions
            .Where(at => Math.Min(reading.Lstm.OddsInside(ErrorType.Spelling, at), reading.Lstm.OddsInside(ErrorType.Spelling, at + 1))
                > doubtful)
            .SelectMany(at => fluent.ChoosePairs(reading, words.PairsAt(reading.Sentence, at), SpellingSource.BothCharacters));
}
