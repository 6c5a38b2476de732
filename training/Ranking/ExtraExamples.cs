using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Marking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using Zhupi.Training.Corpora;

namespace Zhupi.Training.Ranking;

/// <summary>What the rankers learn from besides the marks: native sentences unseen by the language models, and spoilt ones.</summary>
internal static class ExtraExamples
{
    private const double UnusualForm = 0.01;

    /// <summary>They teach a ranker not to flag what is merely hard.</summary>
    public static IEnumerable<MarkedSentence> Native(Workshop workshop, int count) =>
        AsCorrect(workshop.Characters, UnseenNativeText(workshop).Take(count));

    /// <summary>Shuffled, and always in the same way.</summary>
    public static IEnumerable<string> UnseenNativeText(Workshop workshop) =>
        workshop.Native.Unseen.OrderBy(text => Key.Of(1).With(text).Value);

    public static IEnumerable<MarkedSentence> AsCorrect(CharacterTable characters, IEnumerable<string> sentences) =>
        sentences.Select((text, index) =>
            new MarkedSentence(
                AnalysedSentence.Of(characters, text, characters.ScriptOf(text)), [], Coverage.Everything, index % Workshop.Folds));

    /// <summary>Some get two characters swapped or one in a wrong form, of which the marked text has too few to learn from.</summary>
    public static IEnumerable<MarkedSentence> NativeSomeMisspelt(Workshop workshop, int count)
    {
        var (forms, random) = (workshop.Model.Part<TraditionalForms>(), new Random(1));
        foreach (var (index, correct) in Native(workshop, count).Index())
        {
            var sentence = correct.Sentence;
            var word = sentence.Words[random.Next(sentence.Words.Length)];
            var damage = (index % 15) switch
            {
                < 2 => Swap(sentence, word),
                < 11 => Stray(sentence, word.Start, forms, workshop.Characters),
                _ => RivalForm(sentence, forms, workshop.Characters, random),
            };
            yield return damage is { } edit ? Spoilt(correct, edit) : correct;
        }
    }

    /// <summary>Learners' own sentences with a wrong form. Without them, a word that is common there would vouch for any form.</summary>
    public static IEnumerable<MarkedSentence> LearnersWithWrongForms(Workshop workshop, int count)
    {
        var (forms, random) = (workshop.Model.Part<TraditionalForms>(), new Random(1));
        return workshop.Marked.Train.Where(marked => marked is { Coverage: Coverage.Everything, Marks: [] })
            .OrderBy(marked => Key.Of(1).With(marked.Sentence.Written).Value)
            .Select(marked => RivalForm(marked.Sentence, forms, workshop.Characters, random) is { } edit ? Spoilt(marked, edit) : null)
            .OfType<MarkedSentence>()
            .Take(count);
    }

    private static MarkedSentence Spoilt(MarkedSentence correct, Edit damage) => correct with
    {
        Sentence = correct.Sentence.Respelt(damage.ApplyTo(correct.Sentence.Written)),
        Marks = [new Mark(damage with { Replacement = correct.Sentence.Written[damage.Start..damage.End] })],
    };

    private static Edit? Swap(AnalysedSentence sentence, Word word) =>
        sentence.Written[word.Start..word.End] is [var first, var second] right && Han.All(right) && first != second
            ? new Edit(ErrorType.Spelling, word.Start, word.End, $"{second}{first}")
            : null;

    private static Edit? Stray(AnalysedSentence sentence, int at, TraditionalForms forms, CharacterTable characters) =>
        (sentence.Script == Script.Traditional ? sentence.Folded[at] : forms.Likeliest(sentence, at)) is var stray
        && Han.Is(stray) && stray != sentence.Written[at] && !characters.IsStandard(stray, sentence.Script)
            ? new Edit(ErrorType.Spelling, at, at + 1, $"{stray}")
            : null;

    // A common Traditional character that native text all but never has in this word: 面 in 麵包, 發 in 頭髮.
    private static Edit? RivalForm(AnalysedSentence sentence, TraditionalForms forms, CharacterTable characters, Random random)
    {
        List<Edit> rivals =
        [
            .. from at in Enumerable.Range(0, sentence.Script == Script.Traditional ? sentence.Length : 0)
               where sentence.WordAt(at).Text.Length > 1
               from form in forms.Of(sentence.Folded[at]).ToArray().Take(1).Append(sentence.Folded[at]).Distinct()
               where form != sentence.Written[at] && characters.IsStandard(form, Script.Traditional)
                   && forms.Probability(form, sentence, at) < UnusualForm
               select new Edit(ErrorType.Spelling, at, at + 1, $"{form}"),
        ];
        return rivals.Count > 0 ? rivals[random.Next(rivals.Count)] : null;
    }
}
