using Zhupi.Checking.Analysing;
using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Checking.Rules;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Grammar.WordOrder;

/// <param name="Edit">Its replacement is in the writer's script.</param>
/// <param name="LogOdds">That a marker would make just this move.</param>
internal readonly record struct ScoredMove(Edit Edit, float LogOdds);

/// <summary>Finds the phrases that stand in the wrong place. A quick score sifts all the moves, and a slow one ranks the best.</summary>
internal sealed class PhraseMoves(ModelFile file, ModelFolder model) : IModelPart<PhraseMoves>
{
    public const string FileName = "phrase-moves.bin";
    public const string Section = "weights";
    public const int QuickLane = 0;
    public const int SlowLane = 1;

    /// <summary>The models are trained on one in so many of the wrong moves.</summary>
    public const int SamplingOfWrongMoves = 12;

    private const int MostKept = 4;
    private const float LeastQuickLogOdds = -7.5f;

    private static readonly float SamplingBias = MathF.Log(SamplingOfWrongMoves);

    private readonly LinearModel weights = new(file, Section);

    public static PhraseMoves Open(ModelFolder folder) => new(folder.Map(FileName), folder);

    /// <summary>The few moves of each clause that are worth considering.</summary>
    public IEnumerable<ScoredMove> Propose(AnalysedSentence sentence) =>
        Clause.AllOf(sentence).Where(clause => clause.Count > 1).SelectMany(clause => Propose(new ParsedClause(model, sentence, clause)));

    /// <summary>The likeliest first.</summary>
    public List<ScoredMove> Propose(ParsedClause clause)
    {
        var (features, sifted) = (new List<Key>(40), new List<(Move Move, float Quick, float Slow)>());
        foreach (var move in clause.Moves())
        {
            features.Clear();
            MoveFeatures.AddQuick(features, clause, move);
            if (weights.Score(features) is var scores && scores[QuickLane] - SamplingBias >= LeastQuickLogOdds)
            {
                sifted.Add((move, scores[QuickLane], scores[SlowLane]));
            }
        }

        var proposed = new List<ScoredMove>();
        foreach (var (move, _, slow) in sifted.OrderByDescending(scored => scored.Quick).Take(MostKept))
        {
            var edit = clause.EditOf(move, clause.Sentence.Written);
            if (!clause.Sentence.Written.AsSpan(edit.Start).StartsWith(edit.Replacement, StringComparison.Ordinal))
            {
                features.Clear();
                MoveFeatures.AddSlow(features, clause, move, model);
                proposed.Add(new ScoredMove(edit, slow + weights.Score(features)[SlowLane] - SamplingBias));
            }
        }

        proposed.Sort((one, other) => other.LogOdds.CompareTo(one.LogOdds));
        return proposed;
    }
}
