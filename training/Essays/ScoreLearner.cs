using MathNet.Numerics.Statistics;
using Zhupi.Grading.Scoring;

namespace Zhupi.Training.Essays;

/// <summary>Learns each level's norms, and the weights of the features and of the encoder's mean state, where essays have one.</summary>
internal static class ScoreLearner
{
    private const int Folds = 10;

    // These were chosen by cross-validation on the training essays. The features' squares sum to 1, and those of the state to StateShare.
    private const double Penalty = 18;
    private const double StateShare = 1.5;

    /// <param name="encoder">The digest of the encoder that read the essays, if one did.</param>
    /// <param name="earlier">Its scale for the other way of checking is kept.</param>
    public static ScoreModel Learn(IReadOnlyList<ScoredEssay> essays, string? encoder = null, ScoreModel? earlier = null)
    {
        // An essay's wording is measured by weights that never saw its mark; otherwise that feature would be trusted far too much.
        for (var fold = 0; fold < Folds; fold++)
        {
            var wording = new Wording(WordingLearner.Learn([.. essays.Where((_, index) => index % Folds != fold)]));
            foreach (var essay in essays.Where((_, index) => index % Folds == fold))
            {
                essay.Profile.Wording = wording.Of(essay.Profile.Folded);
            }
        }

        var levels = essays.GroupBy(essay => essay.Level).OrderBy(level => level.Key, StringComparer.Ordinal).Select(Level.Of).ToList();
        var plain = encoder is not null && earlier is not null ? earlier.WithoutEncoder : Fit(levels, stateFactors: []);
        return new ScoreModel
        {
            Features = plain.Features,
            Levels = plain.Levels,
            WithEncoder = encoder is null ? earlier?.WithEncoder : Fit(levels, StateFactors(levels)) with { Encoder = encoder },
            Wording = WordingLearner.Learn(essays),
        };
    }

    // What brings each number of the state to the same spread within levels.
    private static double[] StateFactors(List<Level> levels)
    {
        var deviations = Columns([.. levels.SelectMany(level => level.CentredStates)]).Select(column => column.RootMeanSquare()).ToList();
        return [.. deviations.Select(deviation => deviation > 1e-6 ? Math.Sqrt(StateShare / deviations.Count) / deviation : 0)];
    }

    private static ScoreScale Fit(List<Level> levels, double[] stateFactors)
    {
        double[] factors = [.. Feature.All.Select(_ => 1 / Math.Sqrt(Feature.All.Count)), .. stateFactors];
        double[] Scaled(IEnumerable<double> values) => [.. values.Zip(factors, (value, factor) => value * factor)];

        var weights = GroupedRidge.Solve(
            [.. levels.Select(level => new RidgeGroup(
                [.. level.Rows.Zip(level.CentredStates, (row, state) => Scaled(row.Concat(state)))], level.Targets))],
            Penalty);
        return new ScoreScale(
            [.. Feature.All.Select(feature => feature.Id)],
            levels.Zip(weights).ToDictionary(level => level.First.Name, level => Weigh(level.First, Round(Scaled(level.Second)))));
    }

    private static LevelNorms Weigh(Level level, double[] weights)
    {
        var ofState = weights[Feature.All.Count..];
        var (mean, deviation) = level.States.Select(state => LevelNorms.Dot(state, ofState)).MeanStandardDeviation();
        var norms = level.Norms with
        {
            Weights = weights[..Feature.All.Count],
            State = ofState is [] ? null : new StateWeights(Round(mean), level.Rows.Length > 1 ? Round(deviation) : 0, ofState),
        };
        return norms with
        {
            MeritDeviation = Round(level.Rows.Zip(level.States, norms.Merit).PopulationStandardDeviation()),
            AspectDeviations = Round(Enum.GetValues<Aspect>()
                .Select(aspect => level.Rows.Select(row => LevelNorms.AspectSum(aspect, Feature.All, row)).PopulationStandardDeviation())),
        };
    }

    private static List<double[]> Columns(IReadOnlyList<double[]> rows) =>
        [.. Enumerable.Range(0, rows[0].Length).Select(column => rows.Select(row => row[column]).ToArray())];

    private static double[] Round(IEnumerable<double> values) => [.. values.Select(Round)];

    private static double Round(double value) => Math.Round(value, 5);

    /// <param name="Rows">The standardised features of its essays.</param>
    /// <param name="States">Their mean states, which are empty without the encoder.</param>
    private sealed record Level(string Name, LevelNorms Norms, double[][] Rows, double[][] States, double[] Targets)
    {
        public double[][] CentredStates { get; } = Centre(States);

        public static Level Of(IGrouping<string, ScoredEssay> essays)
        {
            var values = essays.Select(essay => Feature.All.Select(feature => feature.Of(essay.Profile)).ToArray()).ToList();
            var columns = Columns(values);
            var norms = new LevelNorms(
                values.Count,
                Round(columns.Select(column => column.Mean())),
                Round(columns.Select(column => column.PopulationStandardDeviation())));
            return new Level(
                essays.Key,
                norms,
                [.. values.Select(norms.Standardise)],
                [.. essays.Select(essay => essay.Profile.MeanState ?? [])],
                [.. essays.Select(essay => essay.Target)]);
        }

        private static double[][] Centre(double[][] rows)
        {
            var means = Columns(rows).ConvertAll(column => column.Mean());
            return Array.ConvertAll(rows, row => row.Zip(means, (value, mean) => value - mean).ToArray());
        }
    }
}
