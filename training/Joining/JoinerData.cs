using Zhupi.Checking.Analysing;
using Zhupi.Checking.Marking;
using Zhupi.Checking.Scoring;
using Zhupi.Checking.Scoring.Joining;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using Zhupi.Training.Constructions;
using Zhupi.Training.Corpora;
using Zhupi.Training.Ranking;

namespace Zhupi.Training.Joining;

/// <summary>
/// What the joiners learn from: text that neither the rankers nor the encoder have seen. That is the dev rows, some correct native
/// sentences, and some with a textbook error, of which the dev rows have few.
/// </summary>
internal sealed class JoinerData
{
    private const int LongestTextbookSentence = 30;
    private const int NativeSentences = 1200;
    private const int ErrorsPerConstruction = 1;

    private JoinerData()
    {
    }

    /// <summary>Each by the fold of the dev rows.</summary>
    public RankerRows[] Spelling { get; } = PerFold();

    public RankerRows[] Grammar { get; } = PerFold();

    public static JoinerData Collect(Workshop workshop)
    {
        var (model, data) = (workshop.Model, new JoinerData());
        var reader = new SentenceReader(model, usesEncoder: true);
        var spelling = Collector(model, Rankers.Spelling, Rankers.SpellingJoiner);
        var grammar = Collector(model, Rankers.Grammar, Rankers.GrammarJoiner);
        Parallel.ForEach(Texts(workshop).GroupBy(text => text[0].Fold), fold =>
        {
            foreach (var text in fold)
            {
                foreach (var (index, reading) in reader.Read(text.ConvertAll(marked => marked.Sentence)))
                {
                    var marked = text[index];
                    if (marked.Coverage.HasFlag(Coverage.Spelling))
                    {
                        spelling(Labels.Spelling(model, marked, reading)
                            .Where(one => one.Case.Candidate.IsKnownToEncoder), data.Spelling[fold.Key]);
                    }

                    if (marked.Coverage.HasFlag(Coverage.Grammar))
                    {
                        grammar(Labels.Grammar(model, marked, reading), data.Grammar[fold.Key]);
                    }
                }
            }
        });
        return data;
    }

    private static RankerRows[] PerFold() => [.. Enumerable.Range(0, Workshop.Folds).Select(_ => new RankerRows())];

    private static Action<IEnumerable<(TCase Case, bool IsRight)>, RankerRows> Collector<TCase>(
        ModelFolder model, RankerKind<TCase> rankerKind, RankerKind<Ranked<TCase>> joinerKind)
    {
        var (ranker, gatherer) = (new Ranker<TCase>(model, rankerKind), joinerKind.GathererForTraining(model));
        return (cases, rows) =>
        {
            foreach (var (subject, isRight) in cases)
            {
                rows.Add(gatherer.Gather(ranker.Rank(subject), new Evidence()), isRight);
            }
        };
    }

    // Each is read as one text: a row, or several short rows of an essay.
    private static IEnumerable<List<MarkedSentence>> Texts(Workshop workshop)
    {
        var rows = workshop.Marked.Dev.Select(marked => marked.WithMisspellings(workshop.Characters))
            .GroupBy(marked => (marked.File, marked.Row, marked.IsCorrection));
        return TestUnits.Of(
                rows, row => row.Sum(marked => marked.Sentence.Length),
                row => row.Key.IsCorrection ? null : FoldAssignment.EssayOf(row.Key.Row))
            .Select(unit => unit.SelectMany(row => row).ToList())
            .Concat(Extras(workshop).Select((marked, index) => (List<MarkedSentence>)[marked with { Fold = index % Workshop.Folds }]));
    }

    // The rankers have learned from the start of the unseen sentences, so these are taken from their end.
    private static IEnumerable<MarkedSentence> Extras(Workshop workshop)
    {
        var characters = workshop.Characters;
        var unseen = ExtraExamples.UnseenNativeText(workshop).Reverse().ToList();
        var textbook = ConstructionErrors.Inject(
            characters, unseen.Skip(NativeSentences).Where(text => text.Length <= LongestTextbookSentence).Select(characters.Fold),
            ErrorsPerConstruction, new Random(1));
        return ExtraExamples.AsCorrect(characters, unseen.Take(NativeSentences))
            .Concat(textbook.Select((error, index) => new MarkedSentence(
                AnalysedSentence.Of(characters, error.Spoilt, index % 2 == 0 ? Script.Traditional : Script.Simplified),
                [.. error.Repairs.Select(repair => new Mark(repair))], Coverage.Grammar, Fold: 0)));
    }
}
