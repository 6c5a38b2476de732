using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Neural;

namespace Zhupi.Checking.Parts.Lstm;

/// <summary>What the LSTM makes of one sentence.</summary>
internal sealed class LstmReading(AnalysedSentence sentence, Tagger tagger, LstmStates states, Rows tagged, OddsTable odds, float[] fits)
    : INetworkReading, IDisposable
{
    public int LongestSpan => Tagger.LongestSpan;

    /// <inheritdoc cref="LstmStates.BlankAt"/>
    public Blank BlankAt(int start, int end) => states.BlankAt(start, end);

    public float FitOfNothing(int start, int end) => states.FitOfNothing(start, end);

    /// <summary>About the natural logarithm of the written character's probability, given the rest of the sentence.</summary>
    public float FitAt(int position) => position >= 0 && position < sentence.Length ? fits[position] : 0;

    public float OddsInside(ErrorType type, int position) => odds.OddsInside(type, position);

    public float OddsOf(ErrorType type, int start, int end) => odds.OddsOf(type, start, end);

    /// <summary>Guesses an error's correction among so many of the commonest characters and words.</summary>
    public Repairs RepairsOf(Edit error, int characters, int words)
    {
        var choice = FillerChoice.Of(tagger.Vocabulary, characters, words);
        return new Repairs(tagger.Vocabulary, choice, tagger.Repairs(states, tagged, error, choice));
    }

    public void Dispose()
    {
        states.Dispose();
        tagged.Dispose();
        odds.Dispose();
    }
}
