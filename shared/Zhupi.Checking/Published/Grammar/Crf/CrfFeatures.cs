using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Grammar.Crf;

/// <summary>
/// What the tagger sees of each word of a sentence: the paper's templates and, because the marked text is too little to show what is
/// usual, how the character models like the sentence without the word or with a common word before it, and its PMI with its neighbours.
/// </summary>
internal sealed class CrfFeatures(ModelFolder model, AnalysedSentence sentence)
{
    private const string OftenMissing = "了的会是就都在要有很";

    private readonly NativeCharacterModel native = model.Part<NativeCharacterModel>();
    private readonly LearnerCharacterModel learner = model.Part<LearnerCharacterModel>();
    private readonly WordPairs pairs = model.Part<WordPairs>();
    private readonly float[] collocations = model.Part<Collocations>().StrongestOf(sentence.Words);
    private readonly Tokens tokens = new(sentence.Words);

    public void Fill(List<Key> features, int index)
    {
        features.Clear();
        CrfTemplates.AddTo(features, tokens, collocations, index);

        var (word, folded) = (sentence.Words[index], sentence.Folded);
        var written = native.Score(folded, word.Start, word.End).LogProbability;
        var deletion = native.Score(folded, word.Start, word.End, "").LogProbability - written;
        var (missing, insertion) = BestInsertion(word.Start);
        features.Add(1, (int)sentence.Script, tokens.Text(index));
        features.Add(2, (int)sentence.Script);
        features.AddBinned(3, deletion - 2, 1.5f, word.Text.Length);
        features.Add(4, tokens.Text(index), (int)MathF.Floor(deletion / 3));
        features.AddBinned(5, insertion + 2, 1);
        features.Add(6, missing, (int)MathF.Floor(insertion / 2));
        features.AddBinned(7, written + 20, 2.5f, word.Text.Length);
        features.AddBinned(8, learner.Gain(folded, word.Start, word.End, "") - 2, 1.5f, word.Text.Length);
        features.AddBinned(9, learner.Gain(folded, word.Start, word.Start, [missing]) + 2, 1);
        features.AddBinned(10, PmiAfter(index - 1), 1);
        features.AddBinned(11, PmiAfter(index), 1);
    }

    private float PmiAfter(int index) => index >= 0 && sentence.Words.AsSpan(index) is [var (_, first, _), var (_, second, _), ..]
        ? pairs.Pmi(first, second, pairs.LogFrequency(first) + pairs.LogFrequency(second))
        : 0;

    private (char Word, float Gain) BestInsertion(int position)
    {
        var (best, most) = (' ', float.MinValue);
        foreach (var word in OftenMissing)
        {
            var score = native.Score(sentence.Folded, position, position, [word]).LogProbability;
            (best, most) = score > most ? (word, score) : (best, most);
        }

        return (best, most - native.Score(sentence.Folded, position, position).LogProbability);
    }
}
