using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Spelling;

/// <summary>Offers the characters that sound or look like the written one.</summary>
internal sealed class ConfusableCharacters(CharacterTable characters) : IModelPart<ConfusableCharacters>
{
    public static ConfusableCharacters Open(ModelFolder folder) => new(folder.Part<CharacterTable>());

    /// <param name="sets">The confusion sets to draw from.</param>
    public List<Edit> Candidates(AnalysedSentence sentence, int at, Likeness sets = Likeness.Sound | Likeness.Shape)
    {
        var edits = new List<Edit>();
        foreach (var (other, likeness) in characters.ConfusablesOf(sentence.Folded[at]))
        {
            if ((likeness & sets) != 0)
            {
                edits.Add(new Edit(ErrorType.Spelling, at, at + 1, other.ToString()));
            }
        }

        return edits;
    }
}
