using System.Runtime.InteropServices;
using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Habits;
using Zhupi.Checking.Proposing.Grammar;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using Zhupi.Training.Corpora;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Habits;

internal static class GrammarHabitsStep
{
    private const int LongestSpan = 4;
    private const int MostFixes = 5;

    // A context that was never marked is worth its room only if that says something.
    private const int LeastCleanChances = 15;

    public static void Run(Workshop workshop) => workshop.LearnWithFolds(GrammarHabits.FileName, (sentences, path) =>
    {
        List<MarkedSentence> marked =
            [.. sentences.Where(sentence => sentence.Coverage.HasFlag(Coverage.Grammar) && !sentence.IsCorrection)];
        var tallies = Tallies(marked).Concat(RuleTallies(marked, new Rulings(workshop.Model)));
        AddFixes(new ModelFileWriter().AddKeyTable("tallies", tallies), marked, workshop.Characters).Save(path);
    });

    private static IEnumerable<KeyValuePair<Key, ContextTally>> Tallies(List<MarkedSentence> sentences)
    {
        var everMarked = sentences.SelectMany(marked => marked.Edits.Select(edit => marked.Sentence.Folded[edit.Start..edit.End]))
            .ToHashSet(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();
        var tallies = new Dictionary<Key, ContextTally>();
        var keys = new Key[GrammarHabits.Contexts];
        foreach (var marked in sentences)
        {
            var sentence = marked.Sentence;
            var types = marked.Edits.DistinctBy(edit => (edit.Start, edit.End))
                .ToDictionary(edit => (edit.Start, edit.End), edit => (ErrorType?)edit.Type);
            for (var start = 0; start <= sentence.Length; start++)
            {
                for (var end = start; end <= Math.Min(start + LongestSpan, sentence.Length); end++)
                {
                    if (end == start || everMarked.Contains(sentence.Folded.AsSpan(start..end))
                        || (sentence.IsWordBoundary(start) && sentence.WordAt(start).End == end))
                    {
                        GrammarHabits.KeysOf(sentence, start, end, keys);
                        var type = types.GetValueOrDefault((start, end));
                        foreach (var key in keys)
                        {
                            ref var tally = ref CollectionsMarshal.GetValueRefOrAddDefault(tallies, key, out _);
                            tally = Counted(tally, type);
                        }
                    }
                }
            }
        }

        return tallies.Where(entry => entry.Value.Chances >= LeastCleanChances
            || entry.Value != new ContextTally(entry.Value.Chances, 0, 0, 0));
    }

    private static IEnumerable<KeyValuePair<Key, ContextTally>> RuleTallies(List<MarkedSentence> sentences, Rulings rules) =>
        sentences
            .SelectMany(marked => rules.Match(marked.Sentence), (marked, ruling) => (ruling, IsRight: marked.IsMarked(ruling.Edit)))
            .AggregateBy(
                match => GrammarHabits.KeyOfRule(match.ruling.Rule),
                default(ContextTally),
                (tally, match) => Counted(tally, match.IsRight ? match.ruling.Edit.Type : null));

    // A full tally stops counting, which keeps its rates.
    private static ContextTally Counted(ContextTally tally, ErrorType? type) => tally.Chances == ushort.MaxValue ? tally : new(
        (ushort)(tally.Chances + 1),
        (ushort)(tally.AddedOrDropped + (type is ErrorType.Redundant or ErrorType.Missing ? 1 : 0)),
        (ushort)(tally.Selection + (type is ErrorType.Selection ? 1 : 0)),
        (ushort)(tally.Order + (type is ErrorType.Order ? 1 : 0)));

    private static ModelFileWriter AddFixes(ModelFileWriter writer, List<MarkedSentence> sentences, CharacterTable characters)
    {
        var counts = new Dictionary<(Key Context, string Fix), int>();
        var keys = new Key[GrammarHabits.FixContexts];
        foreach (var marked in sentences)
        {
            foreach (var edit in marked.Edits.Where(IsReusable))
            {
                GrammarHabits.FixKeysOf(marked.Sentence, edit.Start, edit.End, keys);
                Array.ForEach(keys, key => counts.Increment((key, characters.Fold(edit.Replacement!, marked.Sentence.Script))));
            }
        }

        var lists = counts.GroupBy(count => count.Key.Context).ToDictionary(
            group => group.Key,
            group => string.Join(GrammarHabits.Separator, group.Commonest().Take(MostFixes).Select(entry => entry.Fix)));
        return writer
            .AddKeyTable("fix-counts", counts.ToDictionary(count => count.Key.Context.With(count.Key.Fix), count => count.Value))
            .AddListTable("fixes", lists.Select(list => (list.Key, list.Value.ToCharArray())));
    }

    // A longer correction is a rewrite: it would not fit another sentence.
    private static bool IsReusable(Edit edit) =>
        edit is { Type: ErrorType.Missing or ErrorType.Selection, Replacement.Length: > 0 and <= LongestSpan } && Han.All(edit.Replacement);
}
