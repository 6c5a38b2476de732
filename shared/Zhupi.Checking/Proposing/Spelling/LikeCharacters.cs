using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Habits;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Published.Spelling;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Proposing.Spelling;

/// <summary>Offers, where the LSTM doubts a character, those that sound or look like it or that learners have meant by it.</summary>
internal sealed class LikeCharacters(ModelFolder model) : IProposer<SpellingCandidate>
{
    private const int CharactersKept = 3;

    // Added to the network's log-probability, since it has learned only in part which characters are alike.
    private const float SameSoundBonus = 1.5f;
    private const float SimilarBonus = 0.5f;
    private const float DistantBonus = -1;
    private const float HabitBonus = 2;
    private const float UnlikeBonus = -3;

    private readonly Cutoffs cutoffs = model.Manifest.Cutoffs;
    private readonly CharacterTable characters = model.Part<CharacterTable>();
    private readonly SpellingHabits habits = model.Part<SpellingHabits>();
    private readonly ConfusableWords words = model.Part<ConfusableWords>();
    private readonly LanguageModels models = model.Part<LanguageModels>();
    private readonly FluentWords fluent = new(model);

    public IEnumerable<SpellingCandidate> Propose(SentenceReading reading) =>
        reading.Sentence.ChinesePositions.Where(at => reading.Lstm.OddsInside(ErrorType.Spelling, at) > cutoffs.DoubtfulCharacter)
            .SelectMany(at => ProposeAt(reading, at));

    private static float BonusFor(Likeness likeness) =>
        (likeness & Likeness.SameSound) != 0 ? SameSoundBonus
        : (likeness & (Likeness.SimilarSound | Likeness.PhoneticComponent)) != 0 ? SimilarBonus
        : DistantBonus;

    private List<SpellingCandidate> ProposeAt(SentenceReading reading, int at)
    {
        var (sentence, chance) = (reading.Sentence, reading.Lstm.LogChanceOfMisspelling(at));
        var place = new Edit(ErrorType.Spelling, at, at + 1, null);
        using var repairs = reading.Lstm.RepairsOf(place, cutoffs.CharactersSearched, words: 0);
        var byWords = fluent.Choose(sentence, words.At(sentence, at)).Concat(FinalParticles.At(sentence, at) is { } particle ? [particle] : []);
        var chosen = Likeliest(sentence.Folded[at], chance, repairs).Union(byWords.Select(edit => edit.Replacement![0]));
        Fluency? asWritten = null;
        return [.. chosen.Select(character => new SpellingCandidate(
            place with { Replacement = character.ToString() },
            SpellingSource.Character,
            chance + Math.Max(repairs.Of(character), cutoffs.CharacterGuessFloor),
            asWritten ??= models.AsWritten(sentence, at, at + 1),
            models.With(sentence, at, at + 1, [character])))];
    }

    private IEnumerable<char> Likeliest(char written, float chance, Repairs repairs)
    {
        var offers = new List<(char Character, float Score)>();
        void Offer(char character, float bonus)
        {
            if (chance + repairs.Of(character) + bonus is var score && score > cutoffs.LikelyCharacter)
            {
                offers.Add((character, score));
            }
        }

        foreach (var (character, likeness) in characters.ConfusablesOf(written))
        {
            Offer(character, BonusFor(likeness));
        }

        foreach (var character in habits.MeantBy(written))
        {
            Offer(character, HabitBonus + MathF.Log(habits.Count(written, character)));
        }

        if (chance > cutoffs.AnyCharacter && repairs.Best(1, [written]) is [var best])
        {
            Offer(best[0], UnlikeBonus);
        }

        return offers.OrderByDescending(offer => offer.Score).Select(offer => offer.Character).Distinct().Take(CharactersKept);
    }
}
