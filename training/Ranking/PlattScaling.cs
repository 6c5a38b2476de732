using Zhupi.Checking.Scoring;
using Zhupi.Checking.Storage;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Ranking;

internal static class PlattScaling
{
    // Pulls towards leaving the odds as they are, which decides the matter when there is little dev data.
    private const double Prior = 5;

    /// <summary>Gives a ranker's file the calibration that fits these verdicts of its own.</summary>
    public static void Calibrate(string path, IReadOnlyList<(float LogOdds, bool IsRight)> rows)
    {
        var file = new ModelFile(path);
        file.Sections.Where(name => name != Calibration.Section)
            .Aggregate(new ModelFileWriter(), (writer, name) => writer.AddArray(name, file.Array<byte>(name).Span))
            .AddArray(Calibration.Section, [Fit(rows)]).Save(path);
    }

    /// <summary>The slope and intercept of greatest likelihood, by Newton's method.</summary>
    public static Calibration Fit(IReadOnlyList<(float LogOdds, bool IsRight)> rows)
    {
        var fit = new Calibration(1, 0);
        for (var round = 0; round < 20; round++)
        {
            var (bySlope, byIntercept) = (Prior * (fit.Slope - 1), Prior * fit.Intercept);
            var (slopeCurve, crossCurve, interceptCurve) = (Prior, 0.0, Prior);
            foreach (var (odds, isRight) in rows)
            {
                var probability = fit.Apply(odds);
                var (error, curve) = (probability - (isRight ? 1 : 0), probability * (1 - probability));
                (bySlope, byIntercept) = (bySlope + (error * odds), byIntercept + error);
                (slopeCurve, crossCurve, interceptCurve) =
                    (slopeCurve + (curve * odds * odds), crossCurve + (curve * odds), interceptCurve + curve);
            }

            var determinant = (slopeCurve * interceptCurve) - (crossCurve * crossCurve);
            fit = new Calibration(
                (float)(fit.Slope - (((interceptCurve * bySlope) - (crossCurve * byIntercept)) / determinant)),
                (float)(fit.Intercept - (((slopeCurve * byIntercept) - (crossCurve * bySlope)) / determinant)));
        }

        return fit;
    }
}
