using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Ngrams;

/// <summary>A back-off n-gram model over characters or word ids. Scores are natural logarithms.</summary>
internal sealed class NgramModel(ModelFile file, string name)
{
    /// <summary>Stands before and after a sentence.</summary>
    public const int Edge = 1;

    /// <summary>An entry's high byte is its probability and its low byte its back-off weight, in these steps.</summary>
    public const float ProbabilityStep = -0.08f;
    public const float BackOffStep = 0.06f;
    public const float UnknownScore = -19;

    private const int MostOrder = 5;

    private readonly CompactTable entries = new(file, name);

    public int Order { get; } = file.Array<int>(name + ".order")[0];

    /// <summary>An n-gram is keyed from its last token backwards, so that a look-up can lengthen its context a token at a time.</summary>
    public static Key KeyOf(ReadOnlySpan<int> ngram)
    {
        var key = Key.Of(ngram[^1]);
        for (var at = ngram.Length - 2; at >= 0; at--)
        {
            key = key.With(ngram[at]);
        }

        return key;
    }

    public float Unigram(int token) => entries.TryGet(Key.Of(token), out var entry) ? (entry >> 8) * ProbabilityStep : UnknownScore;

    /// <summary>Scores the tokens from <paramref name="from"/> on, each given those before it.</summary>
    public NgramScore Score(ReadOnlySpan<int> tokens, int from)
    {
        // The back-off weights of the n-grams that end at the last token, by length; 0 where the model has none.
        Span<float> weights = stackalloc float[MostOrder];
        Span<float> next = stackalloc float[MostOrder];
        var (total, matched) = (0f, 0);
        Prefetch(tokens, Math.Max(from - 1, 0));
        for (var at = Math.Max(from - 1, 0); at < tokens.Length; at++)
        {
            var (score, length, key) = (UnknownScore, 0, Key.Of(tokens[at]));
            next.Clear();
            while (entries.TryGet(key, out var entry))
            {
                (score, next[length]) = ((entry >> 8) * ProbabilityStep, (sbyte)entry * BackOffStep);
                if (++length == Order || length > at)
                {
                    break;
                }

                key = key.With(tokens[at - length]);
            }

            if (at >= from)
            {
                for (var context = Math.Max(length, 1); context < Order; context++)
                {
                    score += weights[context - 1];
                }

                (total, matched) = (total + score, matched + length);
            }

            next.CopyTo(weights);
        }

        return new NgramScore(total, matched);
    }

    // Each look-up decides whether there is a next, so without this they would wait for memory one by one.
    private void Prefetch(ReadOnlySpan<int> tokens, int from)
    {
        for (var at = from; at < tokens.Length; at++)
        {
            var key = Key.Of(tokens[at]);
            for (var length = 1; length < Order && length <= at; length++)
            {
                entries.Prefetch(key = key.With(tokens[at - length]));
            }
        }
    }
}

/// <param name="Matched">The summed lengths of the n-grams that the model knew: how much of the text it has seen before.</param>
internal readonly record struct NgramScore(float LogProbability, int Matched);
