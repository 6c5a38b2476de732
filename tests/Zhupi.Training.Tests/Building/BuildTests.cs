using System.CommandLine.Completions;
using Zhupi.Checking;
using Zhupi.Checking.Parts.Encoder;
using Zhupi.Training.Encoder;
using Zhupi.Training.Lstm;

namespace Zhupi.Training.Tests.Building;

public class BuildTests
{
    // Model-written, with 心 for 興.
    private const string Text = "妹妹昨天在公園很高心。我今天看了一本書。";

    [TorchFact]
    public void The_built_model_checks_text_with_and_without_its_encoder()
    {
        var model = TinyBuild.Whole.Model;

        Assert.NotEqual(AssertMends(model, fast: true).Confidence, AssertMends(model, fast: false).Confidence);
    }

    [TorchFact]
    public void The_encoder_is_pruned_to_under_half_of_its_weights_and_only_once()
    {
        static EncoderSizes SizesOf(TinyBuild build) => EncoderPacker.SizesOf(build.Model.Folder);
        var (whole, continued) = (SizesOf(TinyBuild.Whole), SizesOf(TinyBuild.Continued));

        Assert.InRange(TinyXlmRoberta.ShareOfWeights(whole.Heads.Sum(), whole.Inners.Sum()), 0.35, 0.4);
        Assert.Equal([.. whole.Heads, .. whole.Inners], continued.Heads.Concat(continued.Inners));
        Assert.Contains("encoder-pruning: skipped, because it is pruned already", TinyBuild.Continued.Log);
    }

    [TorchFact]
    public void Teaching_changes_the_model_s_LSTM_and_leaves_the_folds_their_own()
    {
        var folders = TinyBuild.Whole.Folders;
        byte[] Packed(params string[] weights)
        {
            var path = Path.Combine(folders.Work, "repacked.bin");
            NetworkPacker.Pack(Path.Combine([folders.Work, .. weights])).Save(path);
            return File.ReadAllBytes(path);
        }

        Assert.Equal(Packed("teaching", "taught"), File.ReadAllBytes(Path.Combine(folders.Model, "network.bin")));
        Assert.NotEqual(Packed("teaching", "taught"), Packed("network", "all"));
        Assert.Equal(Packed("network", "without-0"), File.ReadAllBytes(Path.Combine(folders.Work, "without-fold-0", "network.bin")));
    }

    [TorchFact]
    public void Without_a_treebank_only_the_word_order_method_is_missing()
    {
        var refused = Enum.GetValues<CheckMethod>().Where(method =>
        {
            try
            {
                new Checker(TinyBuild.Whole.Model, new() { Method = method }).Check(Text);
                return false;
            }
            catch (ModelException)
            {
                return true;
            }
        });

        Assert.Equal([CheckMethod.WordOrder], refused);
        Assert.Contains("parser: skipped, because the data has no treebank/", TinyBuild.Whole.Log);
    }

    [TorchFact]
    public void A_model_with_no_encoder_and_no_published_method_checks_text()
    {
        // The LSTM's weights take longest and owe nothing to the options, so they are the only thing that is taken over.
        var whole = TinyBuild.Whole.Folders;
        var work = TinyBuild.CopyOf(
            whole.Work, file => Path.GetExtension(file) == ".f32" && file.StartsWith("network", StringComparison.Ordinal));
        var steps = BuildCommand.Create().Options.Single(option => option.Name == "--only").GetCompletions(CompletionContext.Empty)
            .Select(step => step.Label).Except(["network-pretraining", "network-fine-tuning"]);

        var model = TinyBuild.Run(
            whole with { Work = work, Model = TinyBuild.EmptyModel(), Encoder = null }, ["--default-only", "--only", .. steps]).Model;

        Assert.Empty(model.Manifest.Parts.Intersect([TextEncoder.FileName, "string-frequencies.bin", "common-errors.bin", "crf.bin"]));
        Assert.Equal([CheckMethod.Default], model.Manifest.Thresholds.Keys);
        Assert.Equal(AssertMends(model, fast: true).Confidence, AssertMends(model, fast: false).Confidence);
    }

    [TorchFact]
    public void A_school_goes_on_from_a_model_s_own_encoder()
    {
        var model = TinyBuild.Continued.Model;

        Assert.NotEqual(AssertMends(model, fast: true).Confidence, AssertMends(model, fast: false).Confidence);
        Assert.NotEqual(
            File.ReadAllBytes(TinyBuild.Whole.Model.Folder.PathOf(TextEncoder.FileName)),
            File.ReadAllBytes(model.Folder.PathOf(TextEncoder.FileName)));
    }

    [TorchFact]
    public void A_listed_part_that_is_missing_is_named() => Assert.All(
        ["network.bin", "personal-names.bin", "grammar-ranker.bin", "encoder.bin", "encoder-layers-2.bin", "spelling-joiner.bin"],
        part =>
        {
            var folder = TinyBuild.CopyOf(TinyBuild.Whole.Folders.Model, file => file != part);

            var error = Assert.Throws<ModelException>(() => new Checker(CheckerModel.Open(folder)).Check(Text));

            Assert.Equal($"The model in {folder} has no {part}.", error.Message);
        });

    private static Finding AssertMends(CheckerModel model, bool fast)
    {
        var finding = Assert.Single(new Checker(model, new() { Fast = fast, Sensitivity = Sensitivity.Thorough }).Check(Text).Findings);
        Assert.Equal((ErrorType.Spelling, "心", "興"), (finding.Type, finding.Original, finding.Suggestions[0]));
        return finding;
    }
}
