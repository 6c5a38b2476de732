using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Marking;

/// <summary>A text with the errors that a marker found in it. The edits count UTF-16 units and are in order.</summary>
internal sealed record MarkedText(string Id, string Text, IReadOnlyList<Mark> Marks)
{
    public Script? Script { get; init; }

    public string? Level { get; init; }

    /// <summary>The whole text after correction, where the marks alone do not give it.</summary>
    public string? Corrected { get; init; }

    /// <summary>A pair of sentences does not say that a change is one of spelling; the characters' likeness does.</summary>
    public MarkedText WithSpellingTyped(CharacterTable characters)
    {
        bool AreAlike(char wrong, char right) => wrong == right || characters.LikenessOf(wrong, right) != Likeness.None;
        Mark Retyped(Mark mark) => mark is { Tag: null, Edit: { Type: ErrorType.Selection, Length: 1, Replacement: [var fix] } }
            && AreAlike(characters.Simplify(Text[mark.Edit.Start]), characters.Simplify(fix))
            ? mark with { Edit = mark.Edit with { Type = ErrorType.Spelling } }
            : mark;
        return this with { Marks = [.. Marks.Select(Retyped)] };
    }
}

/// <summary>A marked error, with the TOCFL corpus's linguistic category if it has one.</summary>
internal readonly record struct Mark(Edit Edit, string? Tag = null);
