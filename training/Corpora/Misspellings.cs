using Zhupi.Checking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;

namespace Zhupi.Training.Corpora;

/// <summary>Finds the misspellings in a corpus that marks them as wrong words.</summary>
internal static class Misspellings
{
    // The looser kinds of likeness hold between many near-synonyms too.
    private const Likeness Telling =
        Likeness.SameSound | Likeness.SimilarSound | Likeness.Cangjie | Likeness.FourCorner | Likeness.PhoneticComponent;

    /// <summary>The spelling edit within a wrong word, if its correction changes one character for one like it in sound or shape.</summary>
    public static Edit? MisspellingIn(this CharacterTable characters, string text, Edit mark) =>
        mark is { Type: ErrorType.Selection, Replacement: { } fix } && fix.Length == mark.Length
        && Enumerable.Range(0, fix.Length).Where(index => text[mark.Start + index] != fix[index]).ToList() is [var at]
        && Han.Is(text[mark.Start + at]) && Han.Is(fix[at])
        && (Resemblance.Between(characters[text[mark.Start + at]], characters[fix[at]]) & Telling) != 0
            ? new Edit(ErrorType.Spelling, mark.Start + at, mark.Start + at + 1, fix[at].ToString())
            : null;
}
