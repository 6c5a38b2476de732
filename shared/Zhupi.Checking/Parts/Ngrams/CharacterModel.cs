using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Ngrams;

/// <summary>A language model over folded characters.</summary>
internal abstract class CharacterModel(ModelFile file)
{
    public const string Section = "characters";

    private readonly NgramModel ngrams = new(file, Section);

    /// <summary>The key of the n-gram that is this string.</summary>
    public static Key KeyOf(ReadOnlySpan<char> text)
    {
        var key = Key.Of(text[^1]);
        for (var at = text.Length - 2; at >= 0; at--)
        {
            key = key.With(text[at]);
        }

        return key;
    }

    /// <summary>
    /// Scores just what an edit changes: its folded replacement, and the characters after it that have it in their context.
    /// </summary>
    public NgramScore Score(string folded, int start, int end, ReadOnlySpan<char> replacement)
    {
        var reach = ngrams.Order - 1;
        Span<int> tokens = stackalloc int[replacement.Length + (2 * reach)];
        var count = 0;
        for (var at = Math.Max(start - reach, -1); at < start; at++)
        {
            tokens[count++] = at < 0 ? NgramModel.Edge : folded[at];
        }

        var from = count;
        foreach (var character in replacement)
        {
            tokens[count++] = character;
        }

        for (var at = end; at < Math.Min(end + reach, folded.Length + 1); at++)
        {
            tokens[count++] = at == folded.Length ? NgramModel.Edge : folded[at];
        }

        return ngrams.Score(tokens[..count], from);
    }

    /// <summary>Scores the same window as it stands.</summary>
    public NgramScore Score(string folded, int start, int end) => Score(folded, start, end, folded.AsSpan(start..end));

    /// <summary>How much likelier the sentence becomes, as a natural logarithm.</summary>
    public float Gain(string folded, int start, int end, ReadOnlySpan<char> replacement) =>
        Score(folded, start, end, replacement).LogProbability - Score(folded, start, end).LogProbability;
}

/// <summary>The character 4-gram of native text.</summary>
internal sealed class NativeCharacterModel(ModelFile file) : CharacterModel(file), IModelPart<NativeCharacterModel>
{
    public const string FileName = "native-characters.bin";

    public static NativeCharacterModel Open(ModelFolder folder) => new(folder.Map(FileName));
}

/// <summary>The character 4-gram of learners' corrected text, which knows their subjects and their plain style.</summary>
internal sealed class LearnerCharacterModel(ModelFile file) : CharacterModel(file), IModelPart<LearnerCharacterModel>
{
    public const string FileName = "learner-characters.bin";

    public static LearnerCharacterModel Open(ModelFolder folder) => new(folder.Map(FileName));
}
