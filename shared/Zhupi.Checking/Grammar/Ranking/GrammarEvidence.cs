using Zhupi.Checking.Grammar.Published.Ntou;
using Zhupi.Checking.Habits;
using Zhupi.Checking.Network;
using Zhupi.Checking.Ngrams;
using Zhupi.Checking.Ranking;
using Zhupi.Checking.Spelling.Evidence;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using static Zhupi.Checking.Ranking.Numbers;

namespace Zhupi.Checking.Grammar.Ranking;

/// <summary>Gathers what speaks for and against the grammar candidates of a sentence.</summary>
internal sealed class GrammarEvidence(ModelFolder model)
{
    private readonly GrammarCandidates proposer = new(model);
    private readonly Corrections corrections = new(model);
    private readonly CorrectionRanker correctionRanker = model.Part<CorrectionRanker>();
    private readonly GrammarHabits habits = model.Part<GrammarHabits>();
    private readonly PersonalNames names = model.Part<PersonalNames>();
    private readonly WordModel words = model.Part<WordModel>();
    private readonly NtouEvidence ntou = model.Part<NtouEvidence>();

    /// <summary>Each candidate with its evidence, which holds only until the next one is asked for.</summary>
    public IEnumerable<(GrammarCandidate Candidate, EvidenceList Evidence)> On(TaggedSentence tagged)
    {
        var sentence = tagged.Sentence;
        var candidates = proposer.In(tagged);
        var evidence = new EvidenceList();
        var (meanFit, meanDoubt) = (0f, candidates.Sum(candidate => Probability(candidate.Odds)) / sentence.Length);
        for (var at = 0; at < sentence.Length; at++)
        {
            meanFit += tagged.FitAt(at) / sentence.Length;
        }

        foreach (var candidate in candidates)
        {
            var suspect = corrections.For(tagged, candidate.Error, CorrectionSearch.Quick);
            if (correctionRanker.Rank(sentence, suspect) is not [var (best, _), ..])
            {
                continue;
            }

            var tried = suspect.Corrections;
            evidence.Clear();
            Corrections.Describe(sentence, suspect, best, evidence);
            evidence.Add(
                EvidenceKind.Ngrams, tried.Max(other => other.Fluency.GainOver(suspect.Written)),
                tried.Average(other => other.Fluency.GainOver(suspect.Written)));
            evidence.Add(EvidenceKind.Network, meanFit, meanDoubt, tried.Sum(other => MathF.Exp(other.Guess)));
            AddPlace(sentence, candidate.Error, evidence);
            AddNetwork(tagged, candidate, candidates, evidence);
            AddHabits(sentence, candidate.Error, evidence);
            AddRulings(candidate, candidates, evidence);
            var pairs = ntou.Of(sentence, candidate.Error.Start, candidate.Error.End);
            evidence.Add(EvidenceKind.WordPairs, pairs.InfrequentBigrams, Flag(pairs.HasStopBigram));
            yield return (candidate, evidence);
        }
    }

    private static void AddNetwork(TaggedSentence tagged, GrammarCandidate candidate, List<GrammarCandidate> all, EvidenceList evidence)
    {
        var (type, start, end, _) = candidate.Error;
        var last = Math.Max(end - 1, start);
        var (rival, nearby, worstFit) = (TaggedSentence.Never, 0f, 0f);
        foreach (var other in all)
        {
            if (!ReferenceEquals(other, candidate) && other.Error.Start <= end + 2 && other.Error.End >= start - 2)
            {
                (rival, nearby) = other.Error.Overlaps(candidate.Error)
                    ? (Math.Max(rival, other.Odds), nearby)
                    : (rival, nearby + Probability(other.Odds));
            }
        }

        for (var at = start; at <= last; at++)
        {
            worstFit = Math.Min(worstFit, tagged.FitAt(at));
        }

        evidence.Add(
            EvidenceKind.Network,
            candidate.Odds, candidate.Odds - rival, nearby, Math.Min(tagged.OddsInside(type, start), tagged.OddsInside(type, last)),
            tagged.OddsInside(type, start - 1), tagged.OddsInside(type, last + 1), worstFit, tagged.FitAt(start - 1), tagged.FitAt(end),
            tagged.Reading.FitOfNothing(start, end),
            Math.Max(tagged.OddsInside(ErrorType.Spelling, start), tagged.OddsInside(ErrorType.Spelling, last)),
            Math.Max(tagged.OddsInside(ErrorType.Spelling, start - 1), tagged.OddsInside(ErrorType.Spelling, end)),
            tagged.OddsInside(ErrorType.Order, start));
    }

    private void AddPlace(AnalysedSentence sentence, Edit error, EvidenceList evidence)
    {
        var (_, start, end, _) = error;
        var written = sentence.Folded.AsSpan(start..end);
        var last = Math.Max(end - 1, start);
        evidence.Add(
            EvidenceKind.Edit,
            (int)sentence.Script, Flag(sentence.IsWordBoundary(start)), Flag(sentence.IsWordBoundary(end)),
            end > start ? sentence.WordIndexAt(last) - sentence.WordIndexAt(start) : -1, sentence.Length, start, sentence.Length - end,
            Flag(start == 0 || !Han.Is(sentence.Folded[start - 1])), Flag(end == sentence.Length || !Han.Is(sentence.Folded[end])));
        evidence.Add(EvidenceKind.NativeWords, words.LogFrequency(written) ?? NgramModel.UnknownScore);
        evidence.Add(EvidenceKind.NamesAndPronouns, names.OddsAt(sentence, Math.Min(start, sentence.Length - 1)));
        evidence.Add(EvidenceKind.Surroundings, Math.Min(sentence.CountNearby(written), 4));
    }

    private void AddHabits(AnalysedSentence sentence, Edit error, EvidenceList evidence)
    {
        Span<Key> contexts = stackalloc Key[GrammarHabits.Contexts];
        GrammarHabits.KeysOf(sentence, error.Start, error.End, contexts);
        foreach (var context in contexts)
        {
            var tally = habits[context];
            evidence.Add(EvidenceKind.LearnerHabits, tally.Rate(error.Type), tally.Chances);
        }
    }

    private void AddRulings(GrammarCandidate candidate, List<GrammarCandidate> all, EvidenceList evidence)
    {
        var record = candidate.Ruling is { } ruling ? habits[GrammarHabits.KeyOfRule(ruling.Rule)] : (ContextTally?)null;
        evidence.Add(
            EvidenceKind.WrittenRules,
            record is { } tally ? (tally.Marked(candidate.Error.Type) + 1f) / (tally.Chances + 2) : -1,
            Flag(all.Exists(other => other.Ruling is not null && !ReferenceEquals(other, candidate)
                && other.Error.Touches(candidate.Error))));
    }
}
