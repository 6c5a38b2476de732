using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Grading.Scoring;

/// <summary>What the features of the score are computed from. The essay must hold a Chinese character.</summary>
internal sealed class EssayProfile
{
    public EssayProfile(CheckResult result, ModelFolder model)
    {
        var (wordModel, characterModel) = (model.Part<WordModel>(), model.Part<NativeCharacterModel>());
        var sentences = result.Sentences.Where(sentence => Han.Any(sentence.Folded)).ToList();
        Folded = string.Concat(sentences.Select(sentence => sentence.Folded));
        Words = [.. sentences.SelectMany(sentence => sentence.Words).Where(word => Han.Is(word.Text[0]))];
        DistinctWords = [.. Words.DistinctBy(word => word.Text)];
        Characters = Words.Sum(word => word.Text.Length);
        Sentences = sentences.Count;
        Clauses = sentences.Sum(
            sentence => sentence.Folded.Split(['，', '。', '！', '？', '；', '：'], StringSplitOptions.RemoveEmptyEntries).Length);
        Paragraphs = VisibleText.Lines(sentences[0].Source).Count - result.Wraps;
        LogFrequencies = DistinctWords.ToDictionary(word => word.Text, word => wordModel.LogFrequency(word.Text));
        Errors = result.EstimatedGrammarErrors
            + result.Findings.Where(found => found.Type == ErrorType.Spelling).Sum(found => found.Confidence);

        var predicted = sentences.Sum(sentence => sentence.Length + 1.0);
        WordOrderGain = sentences.Select(sentence => wordModel.Score(sentence.Folded))
            .Sum(score => score.Trigram - score.Unigram) / predicted;
        CharacterLogProbability =
            sentences.Sum(sentence => characterModel.Score(sentence.Folded, 0, sentence.Length).LogProbability) / predicted;

        MeanState = sentences[0].EncoderStates is { } first ? new double[first.Length] : null;
        foreach (var states in sentences.Select(sentence => sentence.EncoderStates).OfType<float[]>())
        {
            for (var at = 0; at < states.Length; at++)
            {
                MeanState![at] += states[at] / (double)Folded.Length;
            }
        }
    }

    public string Folded { get; }

    /// <summary>The Chinese words.</summary>
    public IReadOnlyList<Word> Words { get; }

    public IReadOnlyList<Word> DistinctWords { get; }

    /// <summary>The Chinese characters.</summary>
    public double Characters { get; }

    public int Sentences { get; }

    public int Clauses { get; }

    public int Paragraphs { get; }

    /// <summary>Each word's share of native text, as a natural logarithm; null for a word that the model lacks.</summary>
    public IReadOnlyDictionary<string, float?> LogFrequencies { get; }

    /// <summary>The estimated grammar errors, and each misspelling at its confidence.</summary>
    public double Errors { get; }

    /// <summary>For each character, how much likelier the words are in this order than each taken alone.</summary>
    public double WordOrderGain { get; }

    public double CharacterLogProbability { get; }

    /// <summary>The mean of the encoder's states over the characters; null if the check was without it.</summary>
    public double[]? MeanState { get; }

    /// <summary>
    /// The essay's standing in the model's <see cref="Scoring.Wording"/>, which training can supply only after it is learned.
    /// </summary>
    public double Wording { get; set; }
}
