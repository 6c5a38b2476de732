using System.Text;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Analysing;

/// <summary>
/// A sentence as every part of the checker sees it. A position counts visible characters, one for each, and is the same in
/// <see cref="Written"/>, <see cref="Folded"/> and <see cref="Words"/>; <see cref="SpanOf"/> leads back to the writer's offsets.
/// </summary>
internal sealed class AnalysedSentence
{
    private const int Reach = 80;

    private readonly CharacterTable characters;
    private readonly int[] offsets;
    private readonly int[] wordIndexes;

    private AnalysedSentence(CharacterTable characters, string source, int[] offsets, string written, Script script)
    {
        this.characters = characters;
        this.offsets = offsets;
        Source = source;
        Written = written;
        Script = script;
        Folded = characters.Fold(written, script);
        Words = Segmenter.Cut(Folded);
        wordIndexes = new int[written.Length];
        for (var index = 0; index < Words.Length; index++)
        {
            wordIndexes.AsSpan(Words[index].Start..Words[index].End).Fill(index);
        }
    }

    /// <summary>The whole text that the sentence is a part of.</summary>
    public string Source { get; }

    /// <summary>What <see cref="VisibleText"/> reads, with <see cref="Folding.Unknown"/> for a surrogate pair.</summary>
    public string Written { get; }

    public string Folded { get; }

    /// <summary>The script of the whole text.</summary>
    public Script Script { get; }

    public Word[] Words { get; }

    public int Length => Written.Length;

    public IEnumerable<int> ChinesePositions => Enumerable.Range(0, Length).Where(IsChineseAt);

    /// <summary>The folded text of the sentences just before this one.</summary>
    public string Before { get; private set; } = "";

    public string After { get; private set; } = "";

    /// <summary>The encoder's states, summed over the characters, for judging the text as a whole. Null until it has read them.</summary>
    public float[]? EncoderStates { get; set; }

    /// <summary>Analyses the sentences of a text, each with its neighbours.</summary>
    public static List<AnalysedSentence> AllOf(CharacterTable characters, string text, IEnumerable<TextSpan> spans, Script script)
    {
        List<AnalysedSentence> sentences = [.. spans.Select(span => Of(characters, text, span, script))];
        LinkNeighbours(sentences);
        return sentences;
    }

    /// <summary>Tells consecutive sentences of one another.</summary>
    public static void LinkNeighbours(IReadOnlyList<AnalysedSentence> sentences)
    {
        var (all, start) = (string.Concat(sentences.Select(sentence => sentence.Folded)), 0);
        foreach (var sentence in sentences)
        {
            sentence.Before = all[Math.Max(start - Reach, 0)..start];
            start += sentence.Length;
            sentence.After = all[start..Math.Min(start + Reach, all.Length)];
        }
    }

    public static AnalysedSentence Of(CharacterTable characters, string text, TextSpan span, Script script)
    {
        var written = new StringBuilder(span.Length);
        var offsets = new List<int>(span.Length);
        foreach (var (offset, character) in VisibleText.Read(text, span))
        {
            if (offset == span.Offset || !char.IsSurrogatePair(text, offset - 1))
            {
                offsets.Add(offset);
                written.Append(char.IsSurrogate(character) ? Folding.Unknown : character);
            }
        }

        return new AnalysedSentence(characters, text, [.. offsets], written.ToString(), script);
    }

    /// <summary>Analyses the whole text as one sentence.</summary>
    public static AnalysedSentence Of(CharacterTable characters, string text, Script script) =>
        Of(characters, text, new TextSpan(0, text.Length), script);

    /// <summary>The same place in the source, read with other characters: as many as before, so that positions hold.</summary>
    public AnalysedSentence Respelt(string written)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(written.Length, Length);
        return new AnalysedSentence(characters, Source, offsets, written, Script) { Before = Before, After = After };
    }

    /// <summary>How often a folded text occurs in this sentence and round it.</summary>
    public int CountNearby(ReadOnlySpan<char> folded) =>
        folded.IsEmpty ? 0 : Before.AsSpan().Count(folded) + Folded.AsSpan().Count(folded) + After.AsSpan().Count(folded);

    /// <summary>False outside the sentence too.</summary>
    public bool IsChineseAt(int position) => position >= 0 && position < Length && Han.Is(Folded[position]);

    public int WordIndexAt(int position) => wordIndexes[position];

    public Word WordAt(int position) => Words[wordIndexes[position]];

    public bool IsWordBoundary(int position) => position == Length || WordAt(position).Start == position;

    /// <summary>Where the positions stand in the source. A gap stands at the character that follows it.</summary>
    public TextSpan SpanOf(int start, int end)
    {
        var from = start < Length ? offsets[start] : OffsetAfter(Length - 1);
        return new TextSpan(from, end > start ? OffsetAfter(end - 1) - from : 0);
    }

    /// <summary>The first position at or after an offset of the source.</summary>
    public int PositionOf(int offset)
    {
        var found = Array.BinarySearch(offsets, offset);
        return found >= 0 ? found : ~found;
    }

    private int OffsetAfter(int position) => offsets[position] + (char.IsSurrogatePair(Source, offsets[position]) ? 2 : 1);
}
