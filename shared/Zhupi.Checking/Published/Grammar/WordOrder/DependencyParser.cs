using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Grammar.WordOrder;

/// <summary>The treebank's relations, grouped. One for each lane.</summary>
internal enum Relation
{
    Other,
    Subject,
    Object,
    Adverbial,
    Modifier,
    Marker,
    Clause,
    Coordinate,
}

/// <param name="Head">The index of a word; the number of words, if it depends on none of them.</param>
internal readonly record struct Arc(int Head, Relation Relation);

/// <summary>A small greedy parser of single clauses.</summary>
internal sealed class DependencyParser(ModelFile file) : IModelPart<DependencyParser>
{
    public const string FileName = "parser.bin";
    public const string TransitionsSection = "transitions";
    public const string RelationsSection = "relations";

    private readonly LinearModel transitions = new(file, TransitionsSection);
    private readonly LinearModel relations = new(file, RelationsSection);

    public static DependencyParser Open(ModelFolder folder) => new(folder.Map(FileName));

    public static void FillRelationFeatures(List<Key> features, Tokens tokens, int word, int head)
    {
        var distance = Math.Clamp(head - word, -3, 3);
        features.Clear();
        features.Add(0, tokens.Tag(word), tokens.Tag(head), distance);
        features.Add(1, tokens.Text(word), Math.Sign(distance));
        features.Add(2, tokens.Text(head), Math.Sign(distance));
        features.Add(3, tokens.Tag(word), tokens.Text(word + 1), Math.Sign(distance));
        features.Add(4, tokens.Tag(word), tokens.Text(word - 1), Math.Sign(distance));
        features.Add(5, tokens.Tag(head), Math.Sign(distance));
    }

    public Arc[] Parse(Tokens tokens)
    {
        var (state, features) = (new ParserState(tokens), new List<Key>(32));
        while (!state.IsDone)
        {
            state.Fill(features);
            var (scores, best) = (transitions.Score(features), state.Allows(Transition.Shift) ? Transition.Shift : Transition.Left);
            foreach (var other in (ReadOnlySpan<Transition>)[Transition.Left, Transition.Right])
            {
                best = state.Allows(other) && scores[(int)other] > scores[(int)best] ? other : best;
            }

            state.Apply(best);
        }

        var arcs = new Arc[tokens.Count];
        for (var word = 0; word < arcs.Length; word++)
        {
            FillRelationFeatures(features, tokens, word, state.Heads[word]);
            arcs[word] = new Arc(state.Heads[word], (Relation)LabelScores.ArgMax(relations.Score(features)));
        }

        return arcs;
    }
}
