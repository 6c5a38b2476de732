using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Proposing;
using Zhupi.Checking.Proposing.Spelling;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring.Spelling;

/// <summary>A spelling candidate before the ranker. Its script is no evidence, so both are judged alike.</summary>
/// <param name="All">The sentence's candidates, this one among them.</param>
/// <param name="Meant">The folded replacement.</param>
internal sealed record SpellingCase(SentenceReading Reading, SpellingCandidate Candidate, List<SpellingCandidate> All, string Meant)
    : IFluencyCase
{
    public AnalysedSentence Sentence => Reading.Sentence;

    public Edit Edit => Candidate.Edit;

    /// <summary>The first folded character as written.</summary>
    public char Wrong => Sentence.Folded[Edit.Start];

    /// <summary>The character that the candidate puts in its place, folded.</summary>
    public required char Right { get; init; }

    public Fluency Written => Candidate.Written;

    public Fluency Changed => Candidate.Changed;

    public static List<SpellingCase> AllOf(ModelFolder model, SentenceReading reading)
    {
        var (candidates, characters) = (model.Part<Proposers>().ProposeSpelling(reading), model.Part<CharacterTable>());
        return candidates.ConvertAll(candidate =>
        {
            var (_, start, end, replacement) = candidate.Edit;
            return new SpellingCase(
                reading, candidate, candidates, candidate.ChangesOnlyForm ? reading.Sentence.Folded[start..end] : replacement!)
            {
                Right = characters.Simplify(replacement![0]),
            };
        });
    }
}
