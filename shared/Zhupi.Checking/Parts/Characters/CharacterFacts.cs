using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Zhupi.Checking.Parts.Characters;

/// <summary>What the dictionaries and the native text say of one character.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct CharacterFacts
{
    /// <summary>What it folds to; itself, if it is Simplified or the same in both scripts.</summary>
    public char Simplified;

    public ScriptUse Use;
    public byte Radical;
    public byte Strokes;

    /// <summary>Twice the binary logarithm of its count in native text, after folding.</summary>
    public byte Frequency;

    /// <summary>The four corner digits plus 1, or 0 when unknown.</summary>
    public ushort FourCorner;

    /// <summary>The number of its phonetic series in Unihan, or 0.</summary>
    public ushort Phonetic;

    /// <summary>Up to five Cangjie keys, five bits each, the last key lowest.</summary>
    public uint Cangjie;

    public Readings Readings;
}

/// <summary>The scripts in which a character is standard. A variant or a Japanese form is standard in neither.</summary>
[Flags]
internal enum ScriptUse : byte
{
    None = 0,
    Traditional = 1,
    Simplified = 2,
}

/// <summary>A character's readings, the commonest first; unused ones are the default.</summary>
[InlineArray(Capacity)]
internal struct Readings
{
    public const int Capacity = 3;

    private Syllable first;
}
