using Zhupi.Checking.Analysing;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Parts.Characters;

/// <summary>
/// Undoes folding: knows from native text which Traditional form a folded character takes beside its neighbours (面 or 麵).
/// </summary>
internal sealed class TraditionalForms(ModelFile file) : IModelPart<TraditionalForms>
{
    public const string FileName = "traditional-forms.bin";

    private const char Ignored = '\0';

    // So many characters on either side are enough to find a character's word.
    private const int Reach = 8;

    private readonly ListTable<char> forms = new(file, "forms");
    private readonly KeyTable<int> counts = new(file, "counts");

    public static TraditionalForms Open(ModelFolder folder) => new(folder.Map(FileName));

    /// <summary>The keys under which a form is counted: alone, with the folded character before it, and with the one after it.</summary>
    public static (Key Alone, Key Before, Key After) KeysOf(char form, ReadOnlySpan<char> folded, int at) =>
        (Key.Of(form), Key.Of(form).With(0).With(at > 0 ? folded[at - 1] : '。'),
            Key.Of(form).With(1).With(at + 1 < folded.Length ? folded[at + 1] : '。'));

    /// <summary>The forms in use, the commonest first; empty if the character is its own only form.</summary>
    public ReadOnlySpan<char> Of(char folded) => forms[Key.Of(folded)];

    /// <summary>The probability that native Traditional text has this form of the sentence's character.</summary>
    public float Probability(char form, AnalysedSentence sentence, int at) =>
        Probability(form, InWord(sentence.Folded, sentence.WordAt(at), at), 1);

    public char Likeliest(AnalysedSentence sentence, int at) => LikeliestOf(InWord(sentence.Folded, sentence.WordAt(at), at));

    /// <summary>For folded text that has not been cut into words yet.</summary>
    public char Likeliest(ReadOnlySpan<char> folded, int at)
    {
        if (Of(folded[at]) is { Length: < 2 } only)
        {
            return only.IsEmpty ? folded[at] : only[0];
        }

        var from = Math.Max(at - Reach, 0);
        var near = new string(folded[from..Math.Min(at + Reach + 1, folded.Length)]);
        return LikeliestOf(InWord(near, Segmenter.Cut(near).First(word => word.End > at - from), at - from));
    }

    // Inside a word only the word counts: 個 before 麵包 says nothing, however often it stands before 面.
    private static string InWord(string folded, Word word, int at)
    {
        char Neighbour(int position) =>
            word.Text.Length > 1 && (position < word.Start || position >= word.End) ? Ignored
            : position >= 0 && position < folded.Length ? folded[position]
            : '。';
        return new string([Neighbour(at - 1), folded[at], Neighbour(at + 1)]);
    }

    private float Probability(char form, ReadOnlySpan<char> folded, int at)
    {
        var rivals = Of(folded[at]);
        var (own, all) = (0f, 0f);
        foreach (var rival in rivals)
        {
            var weight = Weight(rival, folded, at);
            (own, all) = (rival == form ? weight : own, all + weight);
        }

        return rivals.IsEmpty ? (form == folded[at] ? 1 : 0) : own / all;
    }

    /// <summary>Writes the folded replacement of a span in the sentence's script, keeping the writer's form of what it retains.</summary>
    public string Unfold(AnalysedSentence sentence, int start, int end, string replacement)
    {
        var folded = string.Concat(sentence.Folded.AsSpan(0, start), replacement, sentence.Folded.AsSpan(end));
        return string.Concat(replacement.Select((character, index) =>
            sentence.Folded.IndexOf(character, start, end - start) is var retained and >= 0 ? sentence.Written[retained]
            : sentence.Script == Script.Traditional ? Likeliest(folded, start + index)
            : character));
    }

    private char LikeliestOf(string withNeighbours)
    {
        var (best, most) = (withNeighbours[1], 0f);
        foreach (var form in Of(withNeighbours[1]))
        {
            (best, most) = Weight(form, withNeighbours, 1) is var weight && weight > most ? (form, weight) : (best, most);
        }

        return best;
    }

    // Naive Bayes over the two neighbours, each smoothed towards the form's share overall.
    private float Weight(char form, ReadOnlySpan<char> folded, int at)
    {
        var total = 0f;
        foreach (var rival in Of(folded[at]))
        {
            total += counts[Key.Of(rival)];
        }

        var (alone, before, after) = KeysOf(form, folded, at);
        var share = counts[alone] / total;
        var byBefore = at > 0 && folded[at - 1] == Ignored ? MathF.Sqrt(share) : counts[before] + share;
        var byAfter = at + 1 < folded.Length && folded[at + 1] == Ignored ? MathF.Sqrt(share) : counts[after] + share;
        return byBefore * byAfter / MathF.Sqrt(share);
    }
}
