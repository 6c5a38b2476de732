using Microsoft.ML.Tokenizers;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Encoder;

/// <summary>A passage in the encoder's pieces.</summary>
/// <param name="Ids">With the pieces that open and close a passage.</param>
/// <param name="Owners">For each character, and last for the passage's end, the index of its piece.</param>
internal sealed record Pieces(int[] Ids, int[] Owners)
{
    /// <summary>0 inside a piece, 1 at its start, 2 at its end, and 3 for a piece of one character.</summary>
    public int PlaceInPiece(int position) =>
        (position == 0 || Owners[position - 1] != Owners[position] ? 1 : 0)
        + (position == Owners.Length - 1 || Owners[position + 1] != Owners[position] ? 2 : 0);
}

/// <summary>Cuts folded text into the pieces of a unigram vocabulary, whose first three open, close and stand for the unknown.</summary>
internal sealed class PieceTokenizer(IEnumerable<(string Piece, float Score)> vocabulary)
{
    public const int Opening = 0;
    public const int Closing = 1;
    public const int Unknown = 2;
    public const char TextStart = '▁';

    private readonly SentencePieceTokenizer tokenizer = SentencePieceTokenizer.Create(
        vocabulary, Unknown, addBeginningOfSentence: false, addEndOfSentence: false, addDummyPrefix: false);

    public PieceTokenizer(ModelFile file)
        : this(file.Strings("pieces").Zip(file.Array<float>("piece-scores").Span.ToArray()))
    {
    }

    /// <summary>What the encoder's own normalisation (NFKC) makes of folded text, but always one character for one.</summary>
    public static char Normalise(char folded) => folded switch
    {
        >= '！' and <= '～' => (char)(folded - '！' + '!'),
        '…' => '.',
        '“' => '"',
        _ => folded,
    };

    public Pieces Encode(string folded)
    {
        var tokens = Cut(TextStart + folded);
        var owners = new int[folded.Length + 1];
        foreach (var (index, token) in tokens.Index())
        {
            owners.AsSpan(Math.Max(token.Offset.Start.Value - 1, 0)..(token.Offset.End.Value - 1)).Fill(index + 1);
        }

        owners[^1] = tokens.Count + 1;
        return new Pieces([Opening, .. tokens.Select(token => token.Id), Closing], owners);
    }

    /// <summary>The pieces of a word as it would stand inside a text.</summary>
    public IEnumerable<int> IdsOfWord(string folded) => Cut(folded).Select(token => token.Id);

    private IReadOnlyList<EncodedToken> Cut(string folded) =>
        tokenizer.EncodeToTokens(
            string.Concat(folded.Select(Normalise)), out _, considerPreTokenization: false, considerNormalization: false);
}
