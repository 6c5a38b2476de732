using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;

namespace Zhupi.Grading.Flags;

/// <summary>A text's Chinese characters alone, in Simplified script, so that neither script nor punctuation hides a likeness.</summary>
internal sealed class ChineseText
{
    /// <summary>Long enough to be rare by chance, and short enough that most survive a change to every tenth character.</summary>
    public const int ShingleLength = 5;

    private readonly List<int> offsets = [];

    public ChineseText(string source, CharacterTable characters)
    {
        var folded = new StringBuilder(source.Length);
        foreach (var (offset, character) in VisibleText.Read(source, new TextSpan(0, source.Length)).Where(unit => Han.Is(unit.Character)))
        {
            // Whether 著 is 着 depends on the script, and a copy may be in the other one.
            folded.Append(character == '著' ? '着' : characters.Simplify(character));
            offsets.Add(offset);
        }

        (Source, Folded) = (source, folded.ToString());
    }

    public string Source { get; }

    public string Folded { get; }

    public int Length => Folded.Length;

    /// <summary>A hash of the run of <see cref="ShingleLength"/> characters that starts at each position.</summary>
    public uint[] Shingles => field ??= ShinglesOf(Folded);

    public static uint[] ShinglesOf(string folded)
    {
        var shingles = new uint[Math.Max(folded.Length - ShingleLength + 1, 0)];
        for (var at = 0; at < shingles.Length; at++)
        {
            // Signatures are stored, so this must never change.
            shingles[at] = XxHash32.HashToUInt32(MemoryMarshal.AsBytes(folded.AsSpan(at, ShingleLength)));
        }

        return shingles;
    }

    /// <summary>Whether punctuation, a line break or an end of the text lies just before the position.</summary>
    public bool BreaksAt(int position) => position == 0 || position == Length
        || Source[offsets[position - 1]..offsets[position]].Any(between => char.IsPunctuation(between) || between == '\n');

    /// <summary>Where the positions stand in the source.</summary>
    public TextSpan SpanOf(int start, int end) =>
        new(offsets[start], offsets[end - 1] + (char.IsSurrogatePair(Source, offsets[end - 1]) ? 2 : 1) - offsets[start]);
}
