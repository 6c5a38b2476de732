using Zhupi.Checking.Analysing;
using Zhupi.Checking.Scoring;
using Zhupi.Checking.Storage;
using Zhupi.Training.Corpora;

namespace Zhupi.Training.Ranking;

/// <summary>A sentence's candidates, each with whether the marker agrees.</summary>
internal delegate IEnumerable<(TCase Case, bool IsRight)> CaseLabeller<TCase>(
    ModelFolder model, MarkedSentence marked, SentenceReading reading);

/// <summary>How one of the default method's rankers is trained.</summary>
/// <param name="Learns">Which marked sentences it learns from.</param>
/// <param name="ExtraSentences">What it learns from besides.</param>
internal sealed record RankerRecipe<TCase>(
    RankerKind<TCase> Kind,
    ForestShape Shape,
    Func<MarkedSentence, bool> Learns,
    Func<Workshop, IEnumerable<MarkedSentence>> ExtraSentences,
    CaseLabeller<TCase> Label)
{
    public void Train(Workshop workshop)
    {
        var (train, dev) = Collect(workshop);
        ForestTrainer.Train(train, dev, Shape, workshop.ModelPath(Kind.FileName));
    }

    /// <summary>Keeps the trees, and calibrates them again on dev, for when their evidence has become better.</summary>
    public void Calibrate(Workshop workshop)
    {
        var model = workshop.Model;
        var (reader, ranker) = (new SentenceReader(model, usesEncoder: false), new Ranker<TCase>(model, Kind));
        var verdicts = workshop.Marked.Dev.Where(Learns).AsParallel().AsOrdered().SelectMany(marked => reader.Read([marked.Sentence])
            .SelectMany(one => Label(model, marked, one.Reading)).Select(one => (ranker.LogOdds(one.Case), one.IsRight)).ToList());
        PlattScaling.Calibrate(workshop.ModelPath(Kind.FileName), [.. verdicts]);
    }

    /// <summary>The training rows, each seen by a model that has not learned from it, and the dev rows, seen by the whole model.</summary>
    public (RankerRows Train, RankerRows Dev) Collect(Workshop workshop)
    {
        var folds = workshop.Marked.Train.Where(Learns).Concat(ExtraSentences(workshop)).ToLookup(marked => marked.Fold);
        var parts = Enumerable.Range(0, Workshop.Folds).Select(fold => (Model: workshop.ModelWithout(fold), Sentences: folds[fold]))
            .Append((Model: workshop.Model, Sentences: workshop.Marked.Dev.Where(Learns)))
            .Select(part => Task.Run(() => Collect(part.Model, part.Sentences))).ToList().ConvertAll(task => task.GetAwaiter().GetResult());
        var (train, dev) = (RankerRows.Join(parts[..^1]), parts[^1]);
        Console.Error.WriteLine($"{Kind.FileName}: train has {train}; dev has {dev}");
        return (train, dev);
    }

    private RankerRows Collect(ModelFolder model, IEnumerable<MarkedSentence> sentences)
    {
        var (reader, gatherer, evidence, rows) =
            (new SentenceReader(model, usesEncoder: false), Kind.GathererForTraining(model), new Evidence(), new RankerRows());
        foreach (var marked in sentences)
        {
            foreach (var (subject, isRight) in reader.Read([marked.Sentence]).SelectMany(one => Label(model, marked, one.Reading)))
            {
                rows.Add(gatherer.Gather(subject, evidence), isRight);
            }
        }

        return rows;
    }
}
