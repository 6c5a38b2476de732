using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Sure;

/// <summary>Finds an idiom or a saying in which one character has given way to a like one: 迫不急待.</summary>
internal sealed class MisspeltSayings : ISureCheck, IModelPart<MisspeltSayings>
{
    // Markers made the same correction at 68 of the 73 places that it finds in the corpus marked for spelling.
    private const double Confidence = 0.93;
    private const Likeness Alike = Likeness.SameSound | Likeness.SimilarSound | Likeness.PhoneticComponent | Likeness.Cangjie;

    // The natural logarithm of how much likelier native text must find the sentence with the saying.
    private const float LeastGain = 5;

    // Native text has too little of a rare saying to vouch for it. But chance seldom makes a long one, or the very sounds of a short one.
    private const float LeastGainIfUnmistakable = 0;
    private const int LongSaying = 6;

    // Standard in Taiwan, and in neither dictionary.
    private static readonly string[] AlsoCorrect = ["多采多姿", "多姿多采", "好景不常", "气势磅礡"];

    private readonly CharacterTable characters;
    private readonly TraditionalForms forms;
    private readonly WordDictionary dictionary;
    private readonly NativeCharacterModel native;
    private readonly HashSet<string> sayings;

    // One wrong character leaves either the first two or the next two as they should be.
    private readonly ILookup<(char, char), (string Saying, int At)> byPair;

    private MisspeltSayings(ModelFolder model)
    {
        (characters, forms) = (model.Part<CharacterTable>(), model.Part<TraditionalForms>());
        (dictionary, native) = (model.Part<WordDictionary>(), model.Part<NativeCharacterModel>());
        sayings = [.. dictionary.ReadSayings()];
        byPair = sayings.SelectMany(saying => new[] { (Saying: saying, At: 0), (Saying: saying, At: 2) })
            .ToLookup(entry => (entry.Saying[entry.At], entry.Saying[entry.At + 1]));
    }

    public static MisspeltSayings Open(ModelFolder folder) => new(folder);

    public IEnumerable<Judgement> Judge(AnalysedSentence sentence)
    {
        var folded = sentence.Folded;
        var found =
            from position in Enumerable.Range(0, Math.Max(folded.Length - 1, 0))
            from entry in byPair[(folded[position], folded[position + 1])]
            let start = position - entry.At
            let at = OnlyDifference(folded, start, entry.Saying)
            where at >= 0 && CouldBeSlip(sentence, start, entry.Saying, at)
            let gain = native.Gain(folded, at, at + 1, [entry.Saying[at - start]])
            where gain >= (IsUnmistakable(folded[at], entry.Saying, at - start) ? LeastGainIfUnmistakable : LeastGain)
            orderby gain descending
            select (Start: start, entry.Saying, At: at);
        foreach (var (start, saying, at) in found.DistinctBy(slip => slip.Start))
        {
            var edit = new Edit(ErrorType.Spelling, at, at + 1, forms.Unfold(sentence, at, at + 1, $"{saying[at - start]}"));
            yield return new Judgement(start, start + saying.Length, new Diagnosis(edit, Confidence, RuleIds.MisspeltSaying));
        }
    }

    // Negative unless the text differs from the saying in just one position.
    private static int OnlyDifference(string folded, int start, string saying)
    {
        if (start < 0 || start + saying.Length > folded.Length)
        {
            return -1;
        }

        var same = folded.AsSpan(start).CommonPrefixLength(saying);
        return same < saying.Length && folded.AsSpan(start + same + 1).StartsWith(saying.AsSpan(same + 1)) ? start + same : -1;
    }

    private bool CouldBeSlip(AnalysedSentence sentence, int start, string saying, int at)
    {
        var (written, meant) = (sentence.Folded[at], saying[at - start]);
        var asWritten = sentence.Folded.Substring(start, saying.Length);
        return Han.Is(written) && Han.Is(meant)
            && (LikenessOf(written, meant) & Alike) != 0
            && sentence.IsWordBoundary(start) && sentence.IsWordBoundary(start + saying.Length)
            && !sayings.Contains(asWritten) && !dictionary.Contains(asWritten) && !AlsoCorrect.Contains(asWritten);
    }

    private bool IsUnmistakable(char written, string saying, int index) =>
        saying.Length >= LongSaying
        || (dictionary.Contains(saying) && LikenessOf(written, saying[index]).HasFlag(Likeness.SameSoundSameTone));

    // The confusion sets know both scripts' shapes, but only of common characters.
    private Likeness LikenessOf(char written, char meant) =>
        characters.LikenessOf(written, meant) | Resemblance.Between(characters[written], characters[meant]);
}
