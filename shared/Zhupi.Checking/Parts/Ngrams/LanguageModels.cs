using Zhupi.Checking.Analysing;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Ngrams;

/// <summary>The three n-gram models, asked together.</summary>
internal sealed class LanguageModels(ModelFolder model) : IModelPart<LanguageModels>
{
    private readonly NativeCharacterModel native = model.Part<NativeCharacterModel>();
    private readonly LearnerCharacterModel learner = model.Part<LearnerCharacterModel>();
    private readonly WordModel words = model.Part<WordModel>();

    public static LanguageModels Open(ModelFolder folder) => new(folder);

    /// <summary>How the text round a span reads with a folded replacement in its place.</summary>
    public Fluency With(AnalysedSentence sentence, int start, int end, ReadOnlySpan<char> replacement) => new(
        native.Score(sentence.Folded, start, end, replacement),
        learner.Score(sentence.Folded, start, end, replacement),
        words.Score(sentence, start, end, replacement));

    public Fluency AsWritten(AnalysedSentence sentence, int start, int end) =>
        With(sentence, start, end, sentence.Folded.AsSpan(start..end));

    /// <summary>How much likelier native text finds each character than learners' text does, as a natural logarithm, or 0.</summary>
    public float NativenessOf(AnalysedSentence sentence)
    {
        float LogProbabilityBy(CharacterModel model) => model.Score(sentence.Folded, 0, sentence.Length).LogProbability;
        return Math.Max(LogProbabilityBy(native) - LogProbabilityBy(learner), 0) / (sentence.Length + 1);
    }
}

internal readonly record struct Fluency(NgramScore Native, NgramScore Learner, WordScore Words)
{
    /// <summary>The three models' mean gain over another reading of the same span.</summary>
    public float GainOver(in Fluency written) =>
        (Native.LogProbability - written.Native.LogProbability + Learner.LogProbability - written.Learner.LogProbability
            + Words.Trigram - written.Words.Trigram) / 3;
}
