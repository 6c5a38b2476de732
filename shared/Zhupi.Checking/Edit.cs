namespace Zhupi.Checking;

/// <summary>
/// A change to a sentence: the positions from <paramref name="Start"/> up to <paramref name="End"/> become
/// <paramref name="Replacement"/>, which is null when only the place is known.
/// </summary>
internal readonly record struct Edit(ErrorType Type, int Start, int End, string? Replacement)
{
    public int Length => End - Start;

    public string ApplyTo(string text) => string.Concat(text.AsSpan(0, Start), Replacement, text.AsSpan(End));

    public Edit Shifted(int by) => this with { Start = Start + by, End = End + by };

    /// <summary>Whether both have the same type and span, whatever their replacements.</summary>
    public bool HasSamePlace(Edit other) => (Type, Start, End) == (other.Type, other.Start, other.End);

    /// <summary>Whether they overlap or stand side by side.</summary>
    public bool Touches(Edit other) => Start <= other.End && other.Start <= End;

    /// <summary>Whether both cannot be made: they share a character, or one adds a word at the other's start or inside it.</summary>
    public bool Overlaps(Edit other) => Start == other.Start || (Start < other.End && other.Start < End);
}
