using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;

namespace Zhupi.Training.Injection;

/// <summary>Misspells single characters of correct words, as learners have done or with characters of like sound or shape.</summary>
internal sealed class Misspeller(ErrorHabits habits, CharacterTable characters, Random random)
{
    private const double NewMisspellingsPerCharacter = 0.011;

    // The test of a checker is the misspellings that it has not met, so these grow faster with the density than the habits do.
    private const double HabitsPerDensity = 0.6;

    // Of the misspellings in a new place, those that take a character which some learner has written for this one.
    private const double KnownPairShare = 0.35;

    /// <summary>Edits that misspell single characters, at most one in a word.</summary>
    /// <param name="density">About the percentage of characters to misspell.</param>
    public IEnumerable<Edit> Draw(Word[] words, double density) => words.Where(word => Han.All(word.Text))
        .Select(word => ByHabit(word, density * HabitsPerDensity) ?? InNewPlace(word, density)).OfType<Edit>();

    /// <summary>Draws, at <paramref name="boost"/> times the learners' rate, a like character for one of the word's.</summary>
    public Edit? ByLikeness(Word word, double boost = 1)
    {
        var at = random.Next(word.Text.Length);
        var confusables = characters.ConfusablesOf(word.Text[at]);

        // Characters that a learner meets every day are seldom the ones misspelt.
        var familiarity = characters[word.Text[at]].Frequency >= 36 ? 0.35 : 1.2;
        if (confusables.IsEmpty || !Chance(boost * NewMisspellingsPerCharacter * word.Text.Length * familiarity))
        {
            return null;
        }

        var (chosen, total) = (default(char), 0.0);
        foreach (var (character, likeness) in confusables)
        {
            var weight = WeightOf(likeness) * Math.Pow(2, characters[character].Frequency * 0.27);
            chosen = Chance(weight / (total += weight)) ? character : chosen;
        }

        return new Edit(ErrorType.Spelling, word.Start + at, word.Start + at + 1, chosen.ToString());
    }

    private static double WeightOf(Likeness likeness) =>
        (likeness.HasFlag(Likeness.SameSoundSameTone) ? 20
            : likeness.HasFlag(Likeness.SameSoundOtherTone) ? 8
            : likeness.HasFlag(Likeness.SimilarSoundSameTone) ? 1.5
            : 0.5)
        * (likeness.HasFlag(Likeness.PhoneticComponent) ? 12 : (likeness & (Likeness.Cangjie | Likeness.FourCorner)) != 0 ? 3 : 1);

    private Edit? InNewPlace(Word word, double boost) => ByLikeness(word, boost) is not { } edit ? null
        : Chance(KnownPairShare) && habits.MisspellingsOf(word.Text[edit.Start - word.Start]) is [_, ..] known
            ? edit with { Replacement = known[random.Next(known.Count)] }
            : edit;

    private Edit? ByHabit(Word word, double boost)
    {
        var at = word.Start + random.Next(word.Text.Length);
        return habits.DrawMistake(word.Text.Substring(at - word.Start, 1), boost * word.Text.Length, random)
            is { Type: ErrorType.Spelling, Replacement.Length: 1 } mistake
            ? mistake with { Start = at, End = at + 1 }
            : null;
    }

    private bool Chance(double probability) => random.NextDouble() < probability;
}
