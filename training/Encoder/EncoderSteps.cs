using System.Globalization;
using Zhupi.Checking.Parts.Encoder;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;
using Zhupi.Training.Neural;

namespace Zhupi.Training.Encoder;

/// <summary>Tunes and prunes the encoder, from a Hugging Face folder or from a Zhupi model's own.</summary>
internal static class EncoderSteps
{
    // Of the weights in the transformer's layers, which is what reading costs.
    private const double ShareKept = 0.4;

    public static TrainingStep Pruning { get; } = new("encoder-pruning", Prune)
    {
        Lacks = workshop => NoBase(workshop) ?? (NeedsPruning(workshop) ? null : "it is pruned already"),
    };

    public static IReadOnlyList<TrainingStep> Steps { get; } =
    [
        new("encoder-examples", WriteExamples) { Lacks = NoBase },
        new("encoder-tuning", Tune) { Lacks = NoBase },
        Pruning,
        new("encoder", Pack) { Lacks = NoBase },
    ];

    private static string? NoBase(Workshop workshop) => workshop.Folders.Encoder is null ? "no --encoder was given" : null;

    private static string Folder(Workshop workshop) => Path.GetDirectoryName(VocabularyPath(workshop))!;

    private static string VocabularyPath(Workshop workshop) => workshop.WorkPath("encoder", "encoder-vocabulary.bin");

    private static bool NeedsPruning(Workshop workshop) => Tuned(workshop) is not { } tuned || !EncoderPacker.SizesOf(tuned).IsPruned();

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
        foreach (var stage in Stages.Tuning(isTuned: tuned is not null).Concat(NeedsPruning(workshop) ? Stages.Distilling : []))
        {
            writer.Write(stage.Name, stage.Examples(curriculum));
        }
    }

    private static void Tune(Workshop workshop)
    {
        Start(workshop);
        Learn(workshop, "tune_encoder.py", Stages.Tuning(isTuned: Tuned(workshop) is not null));
    }

    private static void Prune(Workshop workshop)
    {
        Start(workshop);
        PythonTrainer.Run("prune_encoder.py", Folder(workshop), Stages.Sample, Text(ShareKept));
        Learn(workshop, "distil_encoder.py", Stages.Distilling);
    }

    private static void Start(Workshop workshop)
    {
        var checkpoint = workshop.WorkPath("encoder", "tuned.pt");
        if (File.Exists(checkpoint))
        {
            Console.Error.WriteLine($"Carrying on from {checkpoint}. Delete it to start afresh.");
        }
        else if (Tuned(workshop) is { } tuned)
        {
            EncoderPacker.Unpack(tuned, Path.Combine(Folder(workshop), "start"));
            EncoderPacker.SizesOf(tuned).Write(workshop.WorkPath("encoder", "tuned.json"));
            PythonTrainer.Run("start_encoder.py", Folder(workshop));
        }
        else
        {
            PythonTrainer.Run("start_encoder.py", Folder(workshop), workshop.Folders.Encoder!);
        }
    }

    private static void Learn(Workshop workshop, string script, IEnumerable<Stage> stages)
    {
        foreach (var stage in stages)
        {
            PythonTrainer.Run(script, Folder(workshop), stage.Name, Text(stage.FirstPace), Text(stage.LastPace), Text(stage.Dropout));
        }
    }

    private static string Text(double number) => number.ToString(CultureInfo.InvariantCulture);

    // The old joiners and thresholds belong to the old weights, so the encoder is out of use until it is joined again.
    private static void Pack(Workshop workshop)
    {
        var folder = Folder(workshop);
        PythonTrainer.Run("export_encoder.py", folder, Stages.Sample);
        EncoderPacker.Pack(Path.Combine(folder, "weights"), new ModelFile(VocabularyPath(workshop)), workshop.ModelPath);
        workshop.UpdateManifest(manifest => manifest with { Encoder = null });
        Parity.Check(workshop, folder, sentence => new EncoderReading(workshop.Model.Part<TextEncoder>().Encode([[sentence]])[0], 0));
    }
}
