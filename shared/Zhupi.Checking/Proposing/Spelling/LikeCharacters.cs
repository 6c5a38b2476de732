using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Habits;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Parts.Ngrams;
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
            .SelectMany(at => AsCandidates(reading, at, repairs => Choose(reading, at, repairs)));

    /// <summary>Makes candidates of the folded characters that are chosen for a position, given the LSTM's guesses there.</summary>
    public List<SpellingCandidate> AsCandidates(SentenceReading reading, int at, Func<Repairs, IEnumerable<char>> choose)
    {
        var place = new Edit(ErrorType.Spelling, at, at + 1, null);
        using var repairs = reading.Lstm.RepairsOf(place, cutoffs.CharactersSearched, words: 0);
        Fluency? asWritten = null;
        return [.. choose(repairs).Select(character => new SpellingCandidate(
            place with { Replacement = character.ToString() },
            SpellingSource.Character,
            reading.Lstm.LogChanceOfMisspelling(at) + Math.Max(repairs.Of(character), cutoffs.CharacterGuessFloor),
            asWritten ??= models.AsWritten(reading.Sentence, at, at + 1),
            models.With(reading.Sentence, at, at + 1, [character])))];
    }

    private static float BonusFor(Likeness likeness) =>
        (likeness & Likeness.SameSound) != 0 ? SameSoundBonus
        : (likeness & (Likeness.SimilarSound | Likeness.PhoneticComponent)) != 0 ? SimilarBonus
        : DistantBonus;

    private IEnumerable<char> Choose(SentenceReading reading, int at, Repairs repairs)
    {
        var sentence = reading.Sentence;
        var byWords = fluent.Choose(sentence, words.At(sentence, at))
            .Concat(FinalParticles.At(sentence, at) is { } particle ? [particle] : []);
        return Likeliest(sentence.Folded[at], reading.Lstm.LogChanceOfMisspelling(at), repairs)
            .Union(byWords.Select(edit => edit.Replacement![0]));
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
