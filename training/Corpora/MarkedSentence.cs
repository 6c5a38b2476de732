using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Marking;
using Zhupi.Checking.Parts.Characters;

namespace Zhupi.Training.Corpora;

/// <summary>An analysed sentence with its marks, which count positions of the sentence and give corrections as written.</summary>
internal sealed record MarkedSentence(AnalysedSentence Sentence, IReadOnlyList<Mark> Marks, Coverage Coverage, int Fold)
{
    /// <summary>Whether it is a marker's corrected text, which stands in for correct learner text where a corpus has none.</summary>
    public bool IsCorrection { get; init; }

    /// <summary>The name of the file that it stands in.</summary>
    public string File { get; init; } = "";

    /// <summary>The id of its row.</summary>
    public string Row { get; init; } = "";

    public IEnumerable<Edit> Edits => Marks.Select(mark => mark.Edit);

    /// <summary>Each wrong character's position, with the right one as written.</summary>
    public IEnumerable<(int At, char Right)> Misspellings =>
        Edits.Where(edit => edit.Type == ErrorType.Spelling && edit.Replacement?.Length == edit.Length)
            .SelectMany(edit => edit.Replacement!.Select((right, index) => (At: edit.Start + index, Right: right)))
            .Where(change => Sentence.Written[change.At] != change.Right);

    /// <summary>
    /// Where spelling is marked only as a wrong word, adds the misspellings that those marks show. They are all that the sentence has if
    /// every wrong word has its correction.
    /// </summary>
    public MarkedSentence WithMisspellings(CharacterTable characters) => Coverage != Coverage.Grammar ? this : this with
    {
        Marks = [.. Marks, .. Edits.Select(edit => characters.MisspellingIn(Sentence.Written, edit)).OfType<Edit>()
            .Select(edit => new Mark(edit))],
        Coverage = Edits.Any(edit => edit is { Type: ErrorType.Selection, Replacement: null }) ? Coverage.Grammar : Coverage.Everything,
    };

    /// <summary>
    /// The edits as a network sees them. It reads folded text, so a mistake between two forms of one character is left out.
    /// </summary>
    public List<Edit> FoldedEdits(CharacterTable characters) =>
    [
        .. Edits.Select(
            edit => edit with { Replacement = edit.Replacement is null ? null : characters.Fold(edit.Replacement, Sentence.Script) })
            .Where(edit => edit.Replacement != Sentence.Folded[edit.Start..edit.End]),
    ];

    /// <summary>Whether a mark has the type and place of a suspected error.</summary>
    public bool IsMarked(Edit suspected) => Edits.Any(suspected.HasSamePlace);

    /// <summary>The written text with every mark's correction made; null if one has none.</summary>
    public string? Corrected()
    {
        var (text, untouched) = (Sentence.Written, Sentence.Length);
        foreach (var edit in Edits.Reverse())
        {
            if (edit.Replacement is null || edit.End > untouched)
            {
                return null;
            }

            (text, untouched) = (edit.ApplyTo(text), edit.Start);
        }

        return text;
    }
}

/// <summary>The kinds of error of which a sentence has no more than its marks show.</summary>
[Flags]
internal enum Coverage
{
    Spelling = 1,
    Grammar = 2,
    Everything = Spelling | Grammar,
}
