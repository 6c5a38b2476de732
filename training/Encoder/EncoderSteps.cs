using System.Globalization;
using System.Text.Json;
using Zhupi.Checking.Parts.Encoder;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;
using Zhupi.Training.Neural;

namespace Zhupi.Training.Encoder;

/// <summary>Tunes the encoder, from a Hugging Face folder or from a Zhupi model's own.</summary>
internal static class EncoderSteps
{
    private const string Injected = "injected";

    // An encoder that is tuned already has had the injected errors, and should not be moved as far.
    private const double PaceWhenTuned = 0.4;

    public static IReadOnlyList<TrainingStep> Steps { get; } =
    [
        new("encoder-examples", WriteExamples) { Lacks = NoBase },
        new("encoder-tuning", Tune) { Lacks = NoBase },
        new("encoder", Pack) { Lacks = NoBase },
    ];

    private static string? NoBase(Workshop workshop) => workshop.Folders.Encoder is null ? "no --encoder was given" : null;

    private static string Folder(Workshop workshop) => Path.GetDirectoryName(VocabularyPath(workshop))!;

    private static string VocabularyPath(Workshop workshop) => workshop.WorkPath("encoder", "encoder-vocabulary.bin");

    private static string PassName(int pass) => $"pass-{pass}";

    /// <summary>Null if <c>--encoder</c> names a Hugging Face folder.</summary>
    private static ModelFolder? Tuned(Workshop workshop)
    {
        bool Holds(string fileName) => File.Exists(Path.Combine(workshop.Folders.Encoder!, fileName));
        return Holds(TextEncoder.FileName) ? new ModelFolder(workshop.Folders.Encoder!)
            : Holds("config.json") && Holds("tokenizer.json") && Holds("model.safetensors") ? null
            : throw new InvalidDataException(
                $"{workshop.Folders.Encoder} has neither config.json, tokenizer.json and model.safetensors, nor encoder.bin.");
    }

    private static void WriteExamples(Workshop workshop)
    {
        var tuned = Tuned(workshop);
        (tuned is null ? EncoderVocabulary.Choose(workshop, Folder(workshop)) : EncoderVocabulary.Copy(tuned.Map(TextEncoder.FileName)))
            .Save(VocabularyPath(workshop));
        var file = new ModelFile(VocabularyPath(workshop));
        EncoderVocabulary.Describe(file, workshop.Characters, Folder(workshop));
        var (writer, curriculum) = (new EncoderExampleWriter(file, Folder(workshop)), new Curriculum(workshop, new Vocabulary(file)));
        writer.Write("reference", Parity.Reference(workshop).Select(curriculum.ToExample));
        if (tuned is null)
        {
            writer.Write(Injected, curriculum.Injected());
        }

        for (var pass = 0; pass < Curriculum.Passes; pass++)
        {
            writer.Write(PassName(pass), curriculum.Pass(pass));
        }
    }

    private static void Tune(Workshop workshop)
    {
        var (folder, tuned) = (Folder(workshop), Tuned(workshop));
        void Learn(string examples, params double[] settings) => PythonTrainer.Run(
            "tune_encoder.py", [folder, examples, .. settings.Select(setting => setting.ToString(CultureInfo.InvariantCulture))]);
        if (tuned is null)
        {
            PythonTrainer.Run("start_encoder.py", folder, workshop.Folders.Encoder!);
            Learn(Injected, 1, 1, 0);
        }
        else
        {
            var sizes = EncoderPacker.Unpack(tuned, Path.Combine(folder, "start"));
            File.WriteAllText(Path.Combine(folder, "sizes.json"), JsonSerializer.Serialize(sizes));
            PythonTrainer.Run("start_encoder.py", folder);
        }

        var scale = tuned is null ? 1 : PaceWhenTuned;
        for (var pass = 0; pass < Curriculum.Passes; pass++)
        {
            Learn(PassName(pass), scale * Curriculum.Paces[pass], scale * Curriculum.Paces[pass + 1], Curriculum.Dropout);
        }
    }

    // The old joiners and thresholds belong to the old weights, so the encoder is out of use until it is joined again.
    private static void Pack(Workshop workshop)
    {
        var folder = Folder(workshop);
        PythonTrainer.Run("export_encoder.py", folder, PassName(Curriculum.Passes - 1));
        EncoderPacker.Pack(Path.Combine(folder, "weights"), new ModelFile(VocabularyPath(workshop)), workshop.ModelPath);
        workshop.UpdateManifest(manifest => manifest with { Encoder = null });
        Parity.Check(workshop, folder, sentence => new EncoderReading(workshop.Model.Part<TextEncoder>().Encode([[sentence]])[0], 0));
    }
}
