using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Rules.Measuring;
using Zhupi.Checking.Scoring;
using Zhupi.Checking.Storage;
using Zhupi.Training.Corpora;
using Zhupi.Training.Storage;

namespace Zhupi.Training;

/// <param name="Encoder">What the encoder is tuned from; null to tune none.</param>
internal sealed record TrainingFolders(string Data, string Lexicons, string Work, string Model, string? Encoder = null);

/// <summary>What every step of training works with: the corpora, each read once, and the model so far.</summary>
internal sealed class Workshop(TrainingFolders folders)
{
    /// <summary>
    /// Whatever is learned from marked text is learned once from all of it, for the model, and once without each fold. The rankers
    /// train on evidence from the copy that has not seen the row; otherwise they would trust it far too much.
    /// </summary>
    public const int Folds = 4;

    // Only these are the same for every fold. So a new part that is learned from marks cannot leak them by an oversight.
    private static readonly string[] CommonToFolds =
    [
        ModelManifest.FileName, CharacterTable.FileName, TraditionalForms.FileName, NativeCharacterModel.FileName, WordModel.FileName,
        Vocabulary.FileName, ConfusableWords.FileName, PersonalNames.FileName, MeasureWords.FileName, WordDictionary.FileName,

        // It learns from marks, but only how to order the corrections of an error, which says nothing of where errors are.
        Rankers.Correction.FileName,
    ];

    public TrainingFolders Folders => folders;

    public ModelFolder Model { get; private set; } = new(folders.Model);

    public CharacterTable Characters => Model.Part<CharacterTable>();

    public NativeCorpus Native => field ??= NativeCorpus.Read(Path.Combine(folders.Data, "native"), WorkPath("native.txt"));

    public MarkedCorpus Marked => field ??= MarkedCorpus.Read(Path.Combine(folders.Data, "learner"), Characters);

    public string ModelPath(string fileName) => Path.Combine(Directory.CreateDirectory(folders.Model).FullName, fileName);

    /// <summary>Changes the manifest, lists in it what the folder now holds, and opens the model afresh.</summary>
    public void UpdateManifest(Func<ModelManifest, ModelManifest> change)
    {
        ManifestWriter.Update(ModelPath(ModelManifest.FileName), change);
        Model = new ModelFolder(folders.Model);
    }

    public string WorkPath(params string[] names)
    {
        var path = Path.Combine([folders.Work, .. names]);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        return path;
    }

    public string FoldPath(int fold, string fileName) => WorkPath($"without-fold-{fold}", fileName);

    /// <summary>The model as it would be had it never seen the fold. It is an error if the fold's copy of a file is missing.</summary>
    public ModelFolder ModelWithout(int fold, params string[] alsoCommon) => new(fileName =>
        CommonToFolds.Concat(alsoCommon).Contains(fileName) ? folders.Model : Path.GetDirectoryName(FoldPath(fold, fileName))!);

    /// <summary>Learns a model file from the marked training sentences: from all of them, and without each fold.</summary>
    public void LearnWithFolds(string fileName, Action<IReadOnlyList<MarkedSentence>, string> learnAndWrite)
    {
        learnAndWrite(Marked.Train, ModelPath(fileName));
        for (var fold = 0; fold < Folds; fold++)
        {
            learnAndWrite([.. Marked.Train.Where(sentence => sentence.Fold != fold)], FoldPath(fold, fileName));
        }
    }
}
