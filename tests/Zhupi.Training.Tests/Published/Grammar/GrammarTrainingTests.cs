using System.Runtime.Intrinsics;
using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Marking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Published.Grammar.Knged;
using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Checking.Published.Grammar.Ntou;
using Zhupi.Checking.Published.Grammar.WordOrder;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using Zhupi.Training.Corpora;
using Zhupi.Training.Published.Grammar;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Tests.Published.Grammar;

public class GrammarTrainingTests
{
    private static CharacterTable Characters => CheckerModel.Default.Folder.Part<CharacterTable>();

    [Fact]
    public void A_written_linear_model_scores_as_its_trainer_did()
    {
        var index = new FeatureIndex();
        List<Key>[] features = [[Key.Of(0), Key.Of(1)], [Key.Of(0), Key.Of(2)], [Key.Of(0), Key.Of(3)]];
        var examples = Array.ConvertAll(features, index.Add);
        var trainer = new LinearTrainer(index, rate: 0.5f, damping: 1);
        foreach (var lane in LinearTrainer.Epochs([0, 1, 2], 20))
        {
            trainer.Learn(examples[lane], lane, lanes: 3);
        }

        var model = new LinearModel(Saved(trainer.AddTo(new ModelFileWriter(), "weights", most: 10), "a.bin").Map("a.bin"), "weights");

        Assert.Equal([0, 1, 2], features.Select(example => LabelScores.ArgMax(model.Score(example))));
        Assert.InRange(Vector256.Sum(Vector256.Abs(model.Score(features[1]) - trainer.Score(examples[1]))), 0, 0.1);
    }

    [Theory]
    [InlineData(3, 1, true)]
    [InlineData(4, 1, false)]
    [InlineData(3, 100, false)]
    public void A_mined_rule_needs_frequency_and_reliability(int leastFrequency, float leastReliability, bool isMined)
    {
        MarkedSentence[] marked = [Marked("他是在日本。", "他在日本。"), Marked("她是在美國。", "她在美國。"), Marked("你是在法國。", "你在法國。")];
        var rules = Saved(new RuleMiner(Characters, leastFrequency, leastReliability).Mine(marked), MinedRules.FileName).Part<MinedRules>();

        Assert.Equal(isMined ? [new Edit(ErrorType.Redundant, 2, 3, "")] : [], rules.Match(Analyse("他們是在德國。")).Select(match => match.Edit));
    }

    [Fact]
    public void A_mined_rule_counts_the_correct_text_that_it_would_flag()
    {
        MarkedSentence[] errors = [Marked("我來。", "我也來。"), Marked("我來。", "我也來。")];

        Assert.Equal(2, Best(errors).Reliability);
        Assert.Equal(1, Best([.. errors, Marked("我來。", "我來。")]).Reliability);

        static MinedRule Best(MarkedSentence[] marked) =>
            Saved(new RuleMiner(Characters, 2, 0).Mine(marked), MinedRules.FileName).Part<MinedRules>().Match(Analyse("我來。")).Single().Best;
    }

    [Fact]
    public void The_common_errors_are_listed_folded_and_commonest_first()
    {
        MarkedSentence[] marked = [Marked("他是來。", "他來。"), Marked("我會來。", "我來。"), Marked("你會來。", "你來。"), Marked("我去。", "我還去。")];
        var common = Saved(NtouGrammarStep.Learn(marked, Characters), CommonErrors.FileName).Part<CommonErrors>();

        Assert.Equal(("会是", "还"), (common.Redundant, common.Missing));
    }

    [Fact]
    public void The_crf_labels_whole_words_and_the_word_after_a_gap()
    {
        var marked = Marked("我們喜歡音樂。", "") with
        {
            Marks = [new(new Edit(ErrorType.Missing, 2, 2, "很")), new(new Edit(ErrorType.Selection, 5, 6, "響"))],
        };

        Assert.Equal([0, 2, 3, 0], CrfStep.LabelsOf(marked));
    }

    [Fact]
    public void A_tree_is_carried_over_to_our_own_words_and_clauses_and_learned()
    {
        (string Word, int Head, string Relation)[] rows =
            [("他", 2, "nsubj"), ("買", 8, "acl"), ("一", 4, "nummod"), ("個", 5, "nmod"), ("蘋果", 2, "dobj"),
                ("，", 8, "punct"), ("我", 8, "nsubj"), ("走", 0, "root")];
        var lines = rows.Select((row, at) => $"{at + 1}\t{row.Word}\t_\t_\t_\t_\t{row.Head}\t{row.Relation}\t_\t_");
        List<Tree> trees = [.. Treebank.Read(lines, Characters)];
        var parser = Saved(ParserStep.Train(trees), DependencyParser.FileName).Part<DependencyParser>();

        Assert.Equal(
            [new(1, Relation.Subject), new(4, Relation.Other), new(3, Relation.Modifier), new Arc(1, Relation.Object)], trees[0].Arcs);
        Assert.All(trees, tree => Assert.Equal(tree.Arcs, parser.Parse(tree.Tokens)));
    }

    [Fact]
    public void A_misordered_clause_is_matched_only_with_correct_ones_of_its_length()
    {
        var samples = OrderSamples.Collect(
        [
            Marked("我們都也喜歡貓。", "") with { Marks = [new(new Edit(ErrorType.Order, 2, 4, "也都"))] },
            Marked("他們也很喜歡狗，而且養了兩隻大狗。", "他們也很喜歡狗，而且養了兩隻大狗。"),
            Marked("他們是很喜歡狗。", "他們很喜歡狗。"),
        ]);

        Assert.Equal([samples[0], samples[1]], OrderSamples.Matched(samples, samples, partners: 4));
    }

    private static AnalysedSentence Analyse(string text) => AnalysedSentence.Of(Characters, text, Script.Traditional);

    private static MarkedSentence Marked(string text, string corrected) =>
        new(Analyse(text), Alignment.MarksBetween(text, corrected), Coverage.Grammar, 0);

    // Beside the build's output, since a file that is mapped cannot be deleted everywhere.
    private static ModelFolder Saved(ModelFileWriter file, string name)
    {
        var folder = Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, "scratch", Path.GetRandomFileName())).FullName;
        file.Save(Path.Combine(folder, name));
        return new ModelFolder(folder);
    }
}
