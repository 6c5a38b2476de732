using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Neural;

namespace Zhupi.Checking.Parts.Lstm;

/// <summary>What the LSTM makes of one sentence.</summary>
internal sealed class LstmReading(AnalysedSentence sentence, Tagger tagger, LstmStates states, Rows tagged, Rows odds, float[] fits)
    : INetworkReading, IDisposable
{
    private const float Never = INetworkReading.Never;

    public int LongestSpan => Tagger.LongestSpan;

    /// <inheritdoc cref="LstmStates.BlankAt"/>
    public Blank BlankAt(int start, int end) => states.BlankAt(start, end);

    public float FitOfNothing(int start, int end) => states.FitOfNothing(start, end);

    /// <summary>About the natural logarithm of the written character's probability, given the rest of the sentence.</summary>
    public float FitAt(int position) => position >= 0 && position < sentence.Length ? fits[position] : 0;

    public float OddsInside(ErrorType type, int position) =>
        position >= 0 && position <= sentence.Length ? odds[position][(int)type] : Never;

    public float OddsOf(ErrorType type, int start, int end) =>
        type == ErrorType.Missing ? odds[start][Tagger.Types + (int)type]
        : end - start is > 0 and <= Tagger.LongestSpan && end <= sentence.Length ? odds[start][((end - start) * Tagger.Types) + (int)type]
        : Never;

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
