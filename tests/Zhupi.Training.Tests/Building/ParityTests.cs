using Zhupi.Checking.Parts.Encoder;
using Zhupi.Checking.Storage;
using Zhupi.Training.Encoder;
using Zhupi.Training.Lstm;
using Zhupi.Training.Neural;

namespace Zhupi.Training.Tests.Building;

/// <summary>Python and C# give the same outputs. The build checks that; these show that its check can tell.</summary>
public class ParityTests
{
    [TorchFact]
    public void The_build_compares_the_LSTM_the_encoder_and_the_taught_LSTM() =>
        Assert.Equal(3, TinyBuild.Whole.Log.Split('\n').Count(line => line.Contains("log-odds differ by", StringComparison.Ordinal)));

    [TorchFact]
    public void An_LSTM_that_leans_on_its_memory_agrees_unless_two_matrices_are_exchanged()
    {
        var workshop = CopyOfWhole("network");
        PythonTrainer.Run("amplify_lstm.py", workshop.WorkPath("network"));

        // A workshop keeps the network that it has opened, so each packing needs a new one.
        Exception? Pack() => Record.Exception(() => NetworkStep.Pack(new Workshop(workshop.Folders)));
        Assert.Null(Pack());
        Assert.All(["", "tagger_"], half =>
        {
            void ExchangeMemories() => Exchange(workshop.WorkPath("network", "all"), $"{half}forwards.memory", $"{half}backwards.memory");
            ExchangeMemories();
            var error = Pack();
            ExchangeMemories();
            Assert.Contains("That is a fault", Assert.IsType<InvalidDataException>(error).Message);
        });
    }

    [TorchFact]
    public void An_encoder_with_two_matrices_exchanged_is_refused()
    {
        var workshop = CopyOfWhole("encoder");
        var weights = workshop.WorkPath("encoder", "weights");
        Exchange(weights, "transformer.layers.3.mix.weight", "transformer.layers.4.mix.weight");
        EncoderPacker.Pack(weights, new ModelFile(workshop.WorkPath("encoder", "encoder-vocabulary.bin")), workshop.ModelPath);

        var error = Assert.Throws<InvalidDataException>(() => CheckEncoder(workshop, workshop.WorkPath("encoder")));

        Assert.Contains("That is a fault", error.Message);
    }

    [TorchFact]
    public void Unpacked_weights_give_the_packed_encoder_s_outputs_again()
    {
        // What the school's tuning started from, without what it then learned.
        var folder = TinyBuild.CopyOf(
            Path.Combine(TinyBuild.Continued.Folders.Work, "encoder"), file => file is not ("checkpoint.pt" or "reference-odds.f32"));

        PythonTrainer.Run("start_encoder.py", folder);
        PythonTrainer.Run("export_encoder.py", folder, "reference");

        Assert.Null(Record.Exception(() => CheckEncoder(new Workshop(TinyBuild.Whole.Folders), folder)));
    }

    private static void CheckEncoder(Workshop workshop, string folder) =>
        Parity.Check(workshop, folder, sentence => new EncoderReading(workshop.Model.Part<TextEncoder>().Encode([[sentence]])[0], 0));

    private static Workshop CopyOfWhole(string network)
    {
        var whole = TinyBuild.Whole.Folders;
        var work = TinyBuild.CopyOf(
            whole.Work,
            file => file.StartsWith(network, StringComparison.Ordinal) && !file.Contains("checkpoint", StringComparison.Ordinal));
        return new Workshop(whole with { Work = work, Model = TinyBuild.CopyOf(whole.Model) });
    }

    private static void Exchange(string folder, string one, string other)
    {
        var (first, second) = (RawArrays.Read(folder, one), RawArrays.Read(folder, other));
        RawArrays.Write(folder, one, second);
        RawArrays.Write(folder, other, first);
    }
}
