using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Training.Corpora;

namespace Zhupi.Training.Injection;

/// <summary>How often learners get each folded word or character wrong, and what they write instead.</summary>
internal sealed class ErrorHabits
{
    private const int LongestWord = 3;

    private readonly Dictionary<string, int> occurrences = [];
    private readonly Dictionary<string, int> tagPairs = [];
    private readonly ILookup<string, Edit> mistakesByCorrection;
    private readonly ILookup<string, string> surplusByTags;
    private readonly ILookup<string, string> surplusByNeighbour;

    /// <param name="leastCount">A mistake seen less often is left out, so that the network cannot learn single rows by heart.</param>
    public ErrorHabits(IEnumerable<MarkedSentence> marked, CharacterTable characters, int leastCount)
    {
        var mistakes = new List<(string Right, Edit Mistake)>();
        var surplus = new List<(string Text, AnalysedSentence Sentence, Edit Edit)>();
        foreach (var (sentence, marks, _, _) in marked.Where(sentence => !sentence.IsCorrection))
        {
            CountOccurrences(sentence);
            foreach (var edit in marks.Select(mark => mark.Edit)
                .Where(edit => edit is { Replacement.Length: <= LongestWord, Length: <= LongestWord }))
            {
                var (wrong, right) = (sentence.Folded[edit.Start..edit.End], characters.Fold(edit.Replacement!, sentence.Script));
                if (edit.Type == ErrorType.Redundant)
                {
                    surplus.Add((wrong, sentence, edit));
                }
                else if (edit.Type != ErrorType.Order && wrong != right)
                {
                    mistakes.Add((right, new Edit(edit.Type, 0, right.Length, wrong)));
                }
            }
        }

        mistakesByCorrection = mistakes.GroupBy(pair => pair).Where(same => same.Count() >= leastCount).SelectMany(same => same)
            .ToLookup(pair => pair.Right, pair => pair.Mistake);
        var common = surplus.GroupBy(item => item.Text).Where(same => same.Count() >= leastCount).SelectMany(same => same).ToList();
        surplusByTags = common.ToLookup(item => TagsAround(item.Sentence, item.Edit.Start, item.Edit.End), item => item.Text);
        surplusByNeighbour = common.Where(item => item.Edit.End < item.Sentence.Length)
            .GroupBy(item => (Next: item.Sentence.WordAt(item.Edit.End).Text, item.Text))
            .Where(same => same.Count() >= leastCount).SelectMany(same => same.Select(_ => same.Key))
            .ToLookup(item => item.Next, item => item.Text);
    }

    /// <summary>
    /// Draws, at the learners' rate times <paramref name="boost"/>, an edit that turns the right text into what one of them wrote.
    /// </summary>
    public Edit? DrawMistake(string right, double boost, Random random) =>
        Draw(mistakesByCorrection[right], occurrences.GetValueOrDefault(right), boost, random) is [var mistake] ? mistake : null;

    /// <summary>Draws a word that learners add before a position.</summary>
    public string? DrawSurplus(AnalysedSentence sentence, int position, double boost, Random random)
    {
        var (tags, next) = (TagsAround(sentence, position, position), sentence.WordAt(position).Text);
        return (random.Next(3) == 0
            ? Draw(surplusByNeighbour[next], occurrences.GetValueOrDefault(next), boost, random)
            : Draw(surplusByTags[tags], tagPairs.GetValueOrDefault(tags), boost, random)).FirstOrDefault();
    }

    private static T[] Draw<T>(IEnumerable<T> seen, int chances, double boost, Random random)
    {
        var count = seen.Count();
        return random.NextDouble() * (count + chances + 20) < boost * count ? [seen.ElementAt(random.Next(count))] : [];
    }

    private static string TagsAround(AnalysedSentence sentence, int start, int end) =>
        $"{(start > 0 ? sentence.WordAt(start - 1).Tag : Word.PunctuationTag)} {(end < sentence.Length ? sentence.WordAt(end).Tag : "")}";

    private void CountOccurrences(AnalysedSentence sentence)
    {
        foreach (var word in sentence.Words)
        {
            tagPairs.Increment(TagsAround(sentence, word.Start, word.Start));
        }

        for (var start = 0; start < sentence.Length; start++)
        {
            for (var length = 1; length <= Math.Min(LongestWord, sentence.Length - start); length++)
            {
                occurrences.Increment(sentence.Folded.Substring(start, length));
            }
        }
    }
}
