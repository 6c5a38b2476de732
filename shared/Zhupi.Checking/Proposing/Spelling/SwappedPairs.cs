using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Proposing.Spelling;

/// <summary>Offers two characters the other way round: 光觀 to 觀光.</summary>
internal sealed class SwappedPairs(ModelFolder model) : IProposer<SpellingCandidate>
{
    private readonly float surprising = model.Manifest.Cutoffs.SurprisingPair;
    private readonly SwappedCharacters swaps = model.Part<SwappedCharacters>();
    private readonly FluentWords fluent = new(model);

    // The network was never shown swapped characters, so any strong surprise at the two will do.
    public IEnumerable<SpellingCandidate> Propose(SentenceReading reading) =>
        reading.Sentence.ChinesePositions.Where(at => reading.Lstm.FitAt(at) + reading.Lstm.FitAt(at + 1) < surprising)
            .Select(at => swaps.At(reading.Sentence, at)).OfType<Edit>()
            .SelectMany(swap => fluent.ChoosePairs(reading, [swap], SpellingSource.Swap));
}
