using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;

namespace Zhupi.Training.Constructions;

/// <summary>Injects the errors that textbooks warn of, which marked essays seldom hold.</summary>
internal static class ConstructionErrors
{
    /// <summary>Up to <paramref name="perConstruction"/> errors for each spoiler, from the first sentences that suit it.</summary>
    public static List<ConstructionError> Inject(
        CharacterTable characters, IEnumerable<string> correctFoldedSentences, int perConstruction, Random random)
    {
        var spoilers = new SpoilerSet(SpoilerReader.ReadAll(characters));
        var counts = spoilers.Spoilers.ToDictionary(spoiler => spoiler.Id, _ => 0);
        var errors = new List<ConstructionError>();
        foreach (var text in correctFoldedSentences.Distinct())
        {
            var sentence = AnalysedSentence.Of(characters, text, Script.Simplified);

            // A sentence is spoilt once, and goes to the construction that has the fewest so far.
            var choices = spoilers.Spoil(sentence, spoiler => counts[spoiler.Id] < perConstruction)
                .GroupBy(error => error.Construction).MinBy(group => counts[group.Key])?.ToList();
            if (choices is not null)
            {
                errors.Add(choices[random.Next(choices.Count)]);
                counts[errors[^1].Construction]++;
            }
        }

        return errors;
    }
}
