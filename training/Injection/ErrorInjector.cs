using System.Text;
using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;

namespace Zhupi.Training.Injection;

/// <summary>Spoils correct sentences as learners would: mostly by their own habits, and sometimes in ways not seen yet.</summary>
internal sealed class ErrorInjector(ErrorHabits habits, CharacterTable characters, IEnumerable<string> commonWords, Random random)
{
    private const double HabitBoost = 1.7;
    private const double NewMisspellingsPerCharacter = 0.011;
    private const double MisspellingBoost = 2;
    private const double NewMisspellingShare = 0.7;
    private const double NewWordErrorsPerWord = 0.012;
    private const double MovesPerWord = 0.003;

    // Learners mostly misplace adverbs, prepositional phrases and time words.
    private const double MovesPerAdverbial = 0.014;

    private readonly ILookup<char, string> wordsByCharacter =
        commonWords.SelectMany(word => word.Distinct().Select(character => (character, word)))
            .ToLookup(pair => pair.character, pair => pair.word);

    /// <summary>The spoilt folded text, and the edits that would mend it.</summary>
    public (string Text, List<Edit> Edits) Spoil(AnalysedSentence sentence)
    {
        var text = new StringBuilder();
        var repairs = new List<Edit>();
        var copied = 0;
        foreach (var (index, word) in sentence.Words.Index())
        {
            if (word.Start < copied || DrawDamage(sentence, index) is not { } damage
                || (damage.Start == copied && repairs.Count > 0 && damage.Type != ErrorType.Spelling))
            {
                continue;
            }

            text.Append(sentence.Folded, copied, damage.Start - copied);
            repairs.Add(
                new Edit(damage.Type, text.Length, text.Length + damage.Replacement!.Length, sentence.Folded[damage.Start..damage.End]));
            text.Append(damage.Replacement);
            copied = damage.End;
        }

        text.Append(sentence.Folded, copied, sentence.Length - copied);
        return text.Length < 2 ? (sentence.Folded, []) : (text.ToString(), repairs);
    }

    /// <summary>Edits that misspell single characters, at most one in a word.</summary>
    public IEnumerable<Edit> DrawMisspellings(Word[] words) =>
        words.Where(word => Han.All(word.Text))
            .Select(word => MisspellByHabit(word) ?? (Chance(NewMisspellingShare) ? Misspell(word) : null)).OfType<Edit>();

    private Edit? MisspellByHabit(Word word)
    {
        var at = word.Start + random.Next(word.Text.Length);
        return habits.DrawMistake(word.Text.Substring(at - word.Start, 1), MisspellingBoost * word.Text.Length, random)
            is { Type: ErrorType.Spelling, Replacement.Length: 1 } mistake
            ? mistake with { Start = at, End = at + 1 }
            : null;
    }

    // The type of the edit is that of the error which it causes.
    private Edit? DrawDamage(AnalysedSentence sentence, int index)
    {
        var word = sentence.Words[index];
        if (habits.DrawSurplus(sentence, word.Start, HabitBoost, random) is { } surplus)
        {
            return new Edit(ErrorType.Redundant, word.Start, word.Start, surplus);
        }

        return !Han.All(word.Text) ? null
            : ByHabit(word) ?? Misspell(word)
            ?? (Chance(NewWordErrorsPerWord) ? Misuse(word) : null)
            ?? (Chance(IsAdverbial(word) ? MovesPerAdverbial : MovesPerWord) ? Move(sentence.Words, index) : null);
    }

    private static bool IsAdverbial(Word word) => word.Tag is "d" or "p" or "t" or "ad";

    private Edit? ByHabit(Word word)
    {
        if (habits.DrawMistake(word.Text, HabitBoost, random) is { } mistake)
        {
            return mistake with { Start = word.Start, End = word.End };
        }

        for (var at = 0; word.Text.Length > 1 && at < word.Text.Length; at++)
        {
            // Within a word only the spelling habits apply fully, but jieba's words often hold a particle or a measure word.
            if (habits.DrawMistake(word.Text.Substring(at, 1), HabitBoost, random) is { } part
                && (part.Type == ErrorType.Spelling || Chance(0.3)))
            {
                return part with { Start = word.Start + at, End = word.Start + at + 1 };
            }
        }

        return null;
    }

    private Edit? Misspell(Word word)
    {
        var at = random.Next(word.Text.Length);
        var confusables = characters.ConfusablesOf(word.Text[at]);

        // Characters that a learner meets every day are seldom the ones misspelt.
        var familiarity = characters[word.Text[at]].Frequency >= 36 ? 0.35 : 1.2;
        if (confusables.IsEmpty || !Chance(NewMisspellingsPerCharacter * word.Text.Length * familiarity))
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

    // Drops the word, shortens it, or takes another that shares a character with it.
    private Edit? Misuse(Word word)
    {
        var shared = word.Text[random.Next(word.Text.Length)];
        var relatives = wordsByCharacter[shared];
        var other = random.Next(10) switch
        {
            < 2 when word.Text.Length <= 2 => "",
            < 5 when word.Text.Length == 2 => shared.ToString(),
            _ => relatives.ElementAtOrDefault((int)(Math.Pow(random.NextDouble(), 3) * relatives.Count())),
        };
        return other is null || other == word.Text
            ? null
            : new Edit(other.Length == 0 ? ErrorType.Missing : ErrorType.Selection, word.Start, word.End, other);
    }

    // Swaps two neighbouring runs of words within a clause.
    private Edit? Move(Word[] words, int first)
    {
        var middle = first + (words[first].Tag == "p" ? 2 + (random.Next(3) / 2) : 1 + (random.Next(4) / 3));
        var end = middle + 1 + (random.Next(5) / 3) + (random.Next(5) / 4);
        if (end > words.Length || !words[first..end].All(word => Han.All(word.Text)))
        {
            return null;
        }

        var (ahead, behind) =
            (string.Concat(words[first..middle].Select(word => word.Text)), string.Concat(words[middle..end].Select(word => word.Text)));
        return ahead + behind == behind + ahead ? null : new Edit(ErrorType.Order, words[first].Start, words[end - 1].End, behind + ahead);
    }

    private bool Chance(double probability) => random.NextDouble() < probability;
}
