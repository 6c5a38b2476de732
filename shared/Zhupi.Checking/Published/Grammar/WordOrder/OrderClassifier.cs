using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Grammar.WordOrder;

/// <summary>Yu and Chen's (2012) classifier: whether a clause has an error of word order.</summary>
internal sealed class OrderClassifier(ModelFile file) : IModelPart<OrderClassifier>
{
    public const string FileName = "order-classifier.bin";
    public const string Section = "weights";

    private const int MostWords = 40;

    private readonly LinearModel weights = new(file, Section);

    public static OrderClassifier Open(ModelFolder folder) => new(folder.Map(FileName));

    /// <param name="moves">What <see cref="PhraseMoves"/> proposes for the clause: the paper's perturbation, by whole phrases.</param>
    public static List<Key> FeaturesOf(ParsedClause clause, IReadOnlyList<ScoredMove> moves)
    {
        var (tokens, features) = (clause.Tokens, new List<Key>());
        for (var index = -1; index < Math.Min(tokens.Count, MostWords); index++)
        {
            var bigram = Key.Of(tokens.Tag(index)).With(tokens.Tag(index + 1));
            features.AddRange(bigram, bigram.With(tokens.Tag(index + 2)), bigram.With(tokens.Tag(index + 2)).With(tokens.Tag(index + 3)));
        }

        foreach (var (word, arc) in clause.Arcs.Take(MostWords).Index())
        {
            features.Add(0, (int)arc.Relation, tokens.Tag(word), tokens.Tag(arc.Head));
        }

        List<float> pmis = [.. Enumerable.Range(0, tokens.Count + 1).Select(index => clause.Pmi(index - 1, index))];
        features.AddBinned(1, pmis.Average() - 1, 0.3f);
        features.AddBinned(2, pmis.Min() + 1, 0.6f);
        features.AddBinned(3, (moves is [var best, ..] ? best.LogOdds : -12) + 6, 0.6f);
        features.AddBinned(4, (moves is [_, var second, ..] ? second.LogOdds : -12) + 7, 0.8f);
        features.AddBinned(5, tokens.Count - 8, 2);
        return features;
    }

    /// <summary>The probability that it has one, among clauses of its length of which half have.</summary>
    /// <inheritdoc cref="FeaturesOf"/>
    public float Probability(ParsedClause clause, IReadOnlyList<ScoredMove> moves) =>
        LabelScores.Logistic(weights.Score(FeaturesOf(clause, moves))[0]);
}
