using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Scoring.Grammar;
using Zhupi.Checking.Scoring.Spelling;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking;

/// <summary>Zhupi's own method. It reads as the corpus's markers did: spelling first, and then the grammar of what was meant.</summary>
internal sealed class DefaultMethod(ModelFolder model, bool usesEncoder) : IMethod
{
    private const int MostReadings = 3;

    private static readonly Thresholds LikelierThanNot = new(Spelling: 0.5, Grammar: 1);

    private readonly SentenceReader reader = new(model, usesEncoder);
    private readonly SpellingRanker spelling = new(model, usesEncoder);
    private readonly GrammarRanker grammar = new(model, usesEncoder);

    /// <summary>Only cures as sure as this are checked together, which costs another reading of their sentence.</summary>
    public Thresholds Reported { get; init; }

    public IEnumerable<IReadOnlyList<Diagnosis>> Diagnose(IReadOnlyList<AnalysedSentence> sentences, Func<Diagnosis, bool> needsCorrections)
    {
        var diagnoses = new IReadOnlyList<Diagnosis>[sentences.Count];
        foreach (var (index, reading) in reader.Read(sentences))
        {
            diagnoses[index] = Diagnose(reading, [], MostReadings, needsCorrections);
        }

        return diagnoses;
    }

    // One wrong character hides another and mimics a grammar error, so the sentence is read again with the likely ones mended.
    private List<Diagnosis> Diagnose(SentenceReading reading, List<Diagnosis> mended, int readings, Func<Diagnosis, bool> needsCorrections)
    {
        bool IsClear(Diagnosis diagnosis) => !mended.Exists(earlier => earlier.Edit.Overlaps(diagnosis.Edit));
        var doubts = spelling.Diagnose(reading).FindAll(IsClear);
        var likely = readings > 1 ? ApartFromEachOther(Decision.Settle(doubts, LikelierThanNot)) : [];
        if (likely.Count == 0)
        {
            var together = new JointCheck(reading.Sentence, text => DiagnoseAfresh(text, reading.Sentence.Script));
            List<Diagnosis> all = [.. doubts, .. grammar.Diagnose(reading, needsCorrections).Where(IsClear)];
            var reported = Reported.For(reading.Sentence.Script);
            return [.. mended, .. together.MarkNeedless(all, diagnosis => reported.Admit(diagnosis) && needsCorrections(diagnosis))];
        }

        using var next =
            reader.Reread(reading, likely.Aggregate(reading.Sentence.Written, (text, diagnosis) => diagnosis.Edit.ApplyTo(text)));
        return Diagnose(next, [.. mended, .. likely], readings - 1, needsCorrections);
    }

    private List<Diagnosis> DiagnoseAfresh(string text, Script script) =>
    [
        .. reader.Read([AnalysedSentence.Of(model.Part<CharacterTable>(), text, script)])
            .SelectMany(one => spelling.Diagnose(one.Reading).Concat(grammar.Diagnose(one.Reading, needsCorrections: _ => false))),
    ];

    // Two neighbours are often rival cures for one fault; the less likely waits for the next reading.
    private static List<Diagnosis> ApartFromEachOther(List<Diagnosis> likely) =>
        likely.FindAll(one => !likely.Exists(other => other.Confidence > one.Confidence && other.Edit.Touches(one.Edit)));
}
