using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Lexicon;

/// <summary>
/// The word-level confusion sets: like characters that make a dictionary word. Only the characters that stand side by side in
/// some word are indexed, so the sets need no room and are found wherever the faulty text happens to be cut (塑/膠帶).
/// </summary>
internal sealed class ConfusableWords(ModelFile file, CharacterTable characters, WordModel words) : IModelPart<ConfusableWords>
{
    public const string FileName = "word-neighbours.bin";
    public const string FollowersSection = "followers";
    public const string LeadersSection = "leaders";
    public const string MoreWordsSection = "more-words";

    // Each list is in the order of the code points, as a confusion set is.
    private readonly ListTable<char> followers = new(file, FollowersSection);
    private readonly ListTable<char> leaders = new(file, LeadersSection);

    // What the word model, which is of mainland text, lacks: 塑胶袋.
    private readonly CompactTable moreWords = new(file, MoreWordsSection);

    public static ConfusableWords Open(ModelFolder folder) =>
        new(folder.Map(FileName), folder.Part<CharacterTable>(), folder.Part<WordModel>());

    /// <summary>The like characters that, put at the position, make a word with their neighbours: 人員 to 人緣, 塑膠帶 to 塑膠袋.</summary>
    public List<Edit> At(AnalysedSentence sentence, int at, Likeness sets = Likeness.Sound | Likeness.Shape)
    {
        var folded = sentence.Folded;
        var afterPrevious = at > 0 ? followers[Key.Of(folded[at - 1])] : [];
        var beforeNext = at + 1 < folded.Length ? leaders[Key.Of(folded[at + 1])] : [];
        var edits = new List<Edit>();
        foreach (var (other, likeness) in characters.ConfusablesOf(folded[at]))
        {
            if ((likeness & sets) != 0 && (SkipTo(ref afterPrevious, other) | SkipTo(ref beforeNext, other))
                && MakesWord(folded, at, other))
            {
                edits.Add(new Edit(ErrorType.Spelling, at, at + 1, other.ToString()));
            }
        }

        return edits;
    }

    /// <summary>Those of them that turn the word at the position into another word as long.</summary>
    public List<Edit> Within(AnalysedSentence sentence, int at, Likeness sets = Likeness.Sound | Likeness.Shape)
    {
        var word = sentence.WordAt(at);
        return At(sentence, at, sets).FindAll(edit => IsWord(edit.ApplyTo(sentence.Folded).AsSpan(word.Start..word.End)));
    }

    /// <summary>The words that differ from the two characters at the position in both, each by a like sound: 也是 to 夜市.</summary>
    public List<Edit> PairsAt(AnalysedSentence sentence, int at, Likeness sets = Likeness.SameSound | Likeness.SimilarSound)
    {
        var edits = new List<Edit>();
        var seconds = at + 1 < sentence.Length ? characters.ConfusablesOf(sentence.Folded[at + 1]) : [];
        foreach (var (first, likeness) in characters.ConfusablesOf(sentence.Folded[at]))
        {
            var following = (likeness & sets) != 0 ? followers[Key.Of(first)] : [];
            for (var index = 0; index < seconds.Length && !following.IsEmpty; index++)
            {
                var second = seconds[index].Character;
                if ((seconds[index].Likeness & sets) != 0 && SkipTo(ref following, second) && IsWord([first, second]))
                {
                    edits.Add(new Edit(ErrorType.Spelling, at, at + 2, new string([first, second])));
                }
            }
        }

        return edits;
    }

    private bool IsWord(ReadOnlySpan<char> folded) =>
        words.LogFrequency(folded) is not null || moreWords.TryGet(WordModel.KeyOf(folded), out _);

    private static bool SkipTo(ref ReadOnlySpan<char> ordered, char wanted)
    {
        while (ordered is [var next, .. var rest] && next < wanted)
        {
            ordered = rest;
        }

        return ordered is [var found, ..] && found == wanted;
    }

    private bool MakesWord(string folded, int at, char replacement)
    {
        Span<char> word = stackalloc char[WordModel.LongestWord];
        for (var length = 2; length <= WordModel.LongestWord; length++)
        {
            for (var start = Math.Max(at - length + 1, 0); start <= Math.Min(at, folded.Length - length); start++)
            {
                folded.AsSpan(start, length).CopyTo(word);
                word[at - start] = replacement;
                if (IsWord(word[..length]))
                {
                    return true;
                }
            }
        }

        return false;
    }
}
