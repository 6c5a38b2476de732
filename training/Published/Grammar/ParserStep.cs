using Zhupi.Checking.Published.Grammar.WordOrder;
using Zhupi.Checking.Storage;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Published.Grammar;

/// <summary>Trains the dependency parser, and measures it on the last twentieth of the treebank.</summary>
internal static class ParserStep
{
    public static void Run(Workshop workshop)
    {
        var folder = Path.Combine(workshop.Folders.Data, "treebank");
        List<Tree> trees = [.. Treebank.Read(folder, workshop.Characters)];
        var heldOut = trees.Count > 0 ? trees.Count / 20
            : throw new InvalidDataException($"{folder} has no trees in *.conllu or *.conllu.xz files.");
        Train(trees[..^heldOut]).Save(workshop.ModelPath(DependencyParser.FileName));

        var parser = workshop.Model.Part<DependencyParser>();
        var arcs = trees[^heldOut..].SelectMany(tree => parser.Parse(tree.Tokens).Zip(tree.Arcs)).ToList();
        var (heads, whole) = (arcs.Count(arc => arc.First.Head == arc.Second.Head), arcs.Count(arc => arc.First == arc.Second));
        Console.Error.WriteLine($"parser, of {arcs.Count} held-out words: {heads} have the right head, {whole} the right relation too");
    }

    public static ModelFileWriter Train(IReadOnlyList<Tree> trees)
    {
        var (transitions, relations, file) = (new FeatureIndex(), new FeatureIndex(), new ModelFileWriter());
        Fit(transitions, [.. trees.SelectMany(tree => TransitionsOf(tree, transitions))], Enum.GetValues<Transition>().Length)
            .AddTo(file, DependencyParser.TransitionsSection, 30_000);
        return Fit(relations, [.. trees.SelectMany(tree => RelationsOf(tree, relations))], Enum.GetValues<Relation>().Length)
            .AddTo(file, DependencyParser.RelationsSection, 8_000);
    }

    private static LinearTrainer Fit(FeatureIndex index, List<(int[] Features, int Lane)> examples, int lanes)
    {
        var trainer = new LinearTrainer(index, rate: 0.15f, damping: 1);
        foreach (var (features, lane) in LinearTrainer.Epochs(examples, 5))
        {
            trainer.Learn(features, lane, lanes);
        }

        return trainer;
    }

    // Stops where crossing arcs leave no right transition.
    private static IEnumerable<(int[], int)> TransitionsOf(Tree tree, FeatureIndex index)
    {
        var (state, features) = (new ParserState(tree.Tokens), new List<Key>());
        while (!state.IsDone && RightTransition(tree, state) is var transition && state.Allows(transition))
        {
            state.Fill(features);
            yield return (index.Add(features), (int)transition);
            state.Apply(transition);
        }
    }

    private static Transition RightTransition(Tree tree, ParserState state) =>
        state.Top < 0 || tree.Arcs.Skip(state.Next).Any(arc => arc.Head == state.Top) ? Transition.Shift
        : tree.Arcs[state.Top].Head == state.Next ? Transition.Left
        : tree.Arcs[state.Top].Head == state.Below ? Transition.Right
        : Transition.Shift;

    private static IEnumerable<(int[], int)> RelationsOf(Tree tree, FeatureIndex index) => tree.Arcs.Select((arc, word) =>
    {
        var features = new List<Key>();
        DependencyParser.FillRelationFeatures(features, tree.Tokens, word, arc.Head);
        return (index.Add(features), (int)arc.Relation);
    });
}
