using Zhupi.Checking.Scoring.Format1;
using Zhupi.Checking.Scoring.Joining;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring;

/// <summary>What one ranker is: its file, and every kind of evidence that it can be trained on.</summary>
internal sealed record RankerKind<TCase>(string FileName, IReadOnlyList<EvidenceKind<TCase>> Kinds)
{
    /// <summary>The evidence of a new ranker: all that the model has the parts for.</summary>
    public EvidenceGatherer<TCase> GathererForTraining(ModelFolder model) =>
        new(model, Kinds.Where(kind => !kind.IsRetired && (kind.Needs is null || model.Has(kind.Needs))));
}

/// <summary>A trained scorer bound, by name, to the evidence that it was trained on. No other evidence is gathered.</summary>
internal sealed class Ranker<TCase>
{
    [ThreadStatic]
    private static Evidence? scratch;

    private readonly string fileName;
    private readonly IScorer scorer;
    private readonly Calibration calibration;
    private readonly string[] wanted;
    private readonly EvidenceGatherer<TCase> gatherer;
    private Binding binding = new([], []);

    public Ranker(ModelFolder model, RankerKind<TCase> kind)
    {
        var file = model.Map(fileName = kind.FileName);
        scorer = file.Has(WeightedSum.Section) ? new WeightedSum(file) : new Forest(file);
        calibration = file.Array<Calibration>(Calibration.Section)[0];
        wanted = file.Has(Forest.NamesSection) ? file.Strings(Forest.NamesSection) : EvidenceOfFormat1.NamesFor(fileName, file);
        gatherer = new(model, kind.Kinds.Where(source => wanted.Any(name => name.StartsWith(source.Name + '.', StringComparison.Ordinal))));
    }

    public double Probability(TCase subject) => calibration.Apply(LogOdds(subject));

    public Ranked<TCase> Rank(TCase subject) => new(subject, LogOdds(subject));

    /// <summary>Before calibration.</summary>
    public float LogOdds(TCase subject)
    {
        var evidence = gatherer.Gather(subject, scratch ??= new Evidence());
        var (layout, places) = binding;
        if (layout.Length == 0 || !evidence.Layout.SequenceEqual(layout))
        {
            // Threads that race here store equal bindings.
            (_, places) = binding = Bind(evidence);
        }

        Span<float> values = stackalloc float[places.Length];
        for (var index = 0; index < places.Length; index++)
        {
            values[index] = evidence.Values[places[index]];
        }

        return scorer.LogOdds(values);
    }

    private Binding Bind(Evidence evidence)
    {
        var given = evidence.Names.ToList();
        return new Binding(evidence.Layout.ToArray(), Array.ConvertAll(wanted, name => given.IndexOf(name) is var place and >= 0
            ? place
            : throw new ModelException($"The model's {fileName} was trained on the evidence {name}, which this Zhupi does not know.")));
    }

    private sealed record Binding((string Source, string Name)[] Layout, int[] Places);
}
