using Zhupi.Checking.Parts.Neural;

namespace Zhupi.Checking.Parts.Encoder;

/// <summary>What the encoder makes of the sentence that starts at an offset of a passage.</summary>
internal sealed class EncoderReading(EncodedPassage passage, int offset) : INetworkReading
{
    public int LongestSpan => EncoderSpanHead.LongestSpan;

    public float OddsInside(ErrorType type, int position) => passage.Odds.OddsInside(type, offset + position);

    public float OddsOf(ErrorType type, int start, int end) => passage.Odds.OddsOf(type, offset + start, offset + end);

    /// <summary>
    /// Guesses an error's correction among so many of the commonest characters and words. The caller does not dispose of it.
    /// </summary>
    public Repairs RepairsOf(Edit error, int characters, int words) => passage.RepairsOf(error.Shifted(offset), characters, words);

    /// <summary>Guesses which character was meant, if the one at the position is misspelt.</summary>
    public Repairs RespellingsAt(int position) => RepairsOf(new Edit(ErrorType.Spelling, position, position + 1, null), int.MaxValue, 0);
}
