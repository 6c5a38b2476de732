using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Grammar.WordOrder;

/// <summary>What is known of a move. Each method adds to the list.</summary>
internal static class MoveFeatures
{
    /// <summary>The words and tags at the edges of the two runs, their relations, and the change in PMI at those edges.</summary>
    public static void AddQuick(List<Key> features, ParsedClause clause, Move move)
    {
        var (tokens, (first, pivot, end)) = (clause.Tokens, move);
        var (left, right) = (Math.Min(pivot - first, 4), Math.Min(end - pivot, 4));
        var (leftPhrase, rightPhrase) = ((int?)clause.PhraseOf(first, pivot) ?? -1, (int?)clause.PhraseOf(pivot, end) ?? -1);
        features.Add(0, left, right);
        features.Add(1, leftPhrase, rightPhrase, Math.Min(left, 2) + (2 * Math.Min(right, 2)));
        features.Add(2, tokens.Text(first), Math.Min(left, 2));
        features.Add(3, tokens.Text(pivot), Math.Min(right, 2));
        features.Add(4, tokens.Tag(first), tokens.Tag(pivot), Math.Min(right, 2));
        features.Add(5, tokens.Tag(first - 1), tokens.Tag(first), tokens.Tag(pivot));
        features.Add(6, tokens.Tag(pivot - 1), tokens.Tag(end - 1), tokens.Tag(end));
        features.Add(7, tokens.Text(first), tokens.Tag(pivot));
        features.Add(8, tokens.Tag(pivot - 1), tokens.Text(pivot));
        features.Add(9, tokens.Text(pivot - 1), tokens.Text(pivot));
        features.Add(10, tokens.Tag(end - 1), tokens.Tag(first));
        features.Add(11, tokens.Text(first - 1), tokens.Tag(first));
        features.Add(12, tokens.Text(end), tokens.Tag(end - 1));
        features.Add(13, tokens.Text(end - 1));
        features.Add(14, tokens.Text(pivot - 1), tokens.Tag(end));

        var parted = clause.Pmi(pivot - 1, pivot);
        var joined = clause.Pmi(end - 1, first);
        var outer = clause.Pmi(first - 1, pivot) + clause.Pmi(pivot - 1, end) - clause.Pmi(first - 1, first) - clause.Pmi(end - 1, end);
        features.AddBinned(15, outer + joined - parted, 2);
        features.Add(16, (int)MathF.Floor(parted));
        features.Add(17, (int)MathF.Floor(joined));
    }

    /// <summary>How much likelier the three language models find the sentence after the move.</summary>
    public static void AddSlow(List<Key> features, ParsedClause clause, Move move, ModelFolder model)
    {
        var sentence = clause.Sentence;
        var (_, start, end, moved) = clause.EditOf(move, sentence.Folded);
        var words = model.Part<WordModel>();
        features.AddBinned(20, model.Part<NativeCharacterModel>().Gain(sentence.Folded, start, end, moved), 1.5f);
        features.AddBinned(21, model.Part<LearnerCharacterModel>().Gain(sentence.Folded, start, end, moved), 1.5f);
        features.AddBinned(22, words.Score(sentence, start, end, moved).Trigram - words.Score(sentence, start, end).Trigram, 1.5f);
    }
}
