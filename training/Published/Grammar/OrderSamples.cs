using Zhupi.Checking;
using Zhupi.Checking.Published.Grammar.WordOrder;
using Zhupi.Checking.Rules;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using Zhupi.Training.Corpora;

namespace Zhupi.Training.Published.Grammar;

/// <summary>A clause that has an error of word order and no other, or no error at all.</summary>
internal sealed record OrderSample(MarkedSentence Marked, Clause Clause, bool IsMisordered)
{
    public (Script, int Characters) Kind
    {
        get
        {
            var (start, end) = Clause.PositionsIn(Marked.Sentence);
            return (Marked.Sentence.Script, end - start);
        }
    }

    public List<Key> ExtractFeatures(ModelFolder model)
    {
        var clause = new ParsedClause(model, Marked.Sentence, Clause);
        return OrderClassifier.FeaturesOf(clause, model.Part<PhraseMoves>().Propose(clause));
    }
}

/// <summary>Builds the sets of Yu and Chen (2012), whose sentences are clauses of 6 to 60 characters.</summary>
internal static class OrderSamples
{
    public static List<OrderSample> Collect(IEnumerable<MarkedSentence> sentences) =>
    [
        .. from marked in sentences
           where marked.Coverage.HasFlag(Coverage.Grammar) && !marked.IsCorrection
           from clause in Clause.AllOf(marked.Sentence)
           let place = clause.PositionsIn(marked.Sentence)
           let edits = marked.Edits.Where(edit => edit.Start <= place.End && place.Start <= edit.End).ToList()
           where place.End - place.Start is >= 6 and <= 60
           where edits.TrueForAll(edit => edit.Type == ErrorType.Order && edit.Start >= place.Start && edit.End <= place.End)
           select new OrderSample(marked, clause, edits.Count > 0),
    ];

    /// <summary>Pairs each misordered clause with correct ones of the same script and length, using none of those twice.</summary>
    /// <returns>Balanced: a misordered clause is there once for each partner that it found.</returns>
    public static List<OrderSample> Matched(IEnumerable<OrderSample> faulty, IEnumerable<OrderSample> correct, int partners)
    {
        var shuffled = correct.Where(sample => !sample.IsMisordered).ToArray();
        new Random(1).Shuffle(shuffled);
        var unused = shuffled.GroupBy(sample => sample.Kind).ToDictionary(alike => alike.Key, alike => new Queue<OrderSample>(alike));
        var matched = new List<OrderSample>();
        foreach (var sample in Enumerable.Repeat(faulty.Where(sample => sample.IsMisordered), partners).SelectMany(round => round))
        {
            if (unused.TryGetValue(sample.Kind, out var alike) && alike.TryDequeue(out var partner))
            {
                matched.AddRange(sample, partner);
            }
        }

        return matched;
    }
}
