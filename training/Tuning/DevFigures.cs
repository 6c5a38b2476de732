using Zhupi.Checking;
using Zhupi.Checking.Deciding;

namespace Zhupi.Training.Tuning;

/// <summary>Prints how the chosen thresholds do on dev.</summary>
internal static class DevFigures
{
    public static IEnumerable<(string Name, DevRun Run)> ByFile(Workshop workshop, DevRun run) =>
        workshop.Marked.DevFiles.Select(file => (file.Name, run.Within(file)));

    public static void Print(TextWriter output, IReadOnlyDictionary<Sensitivity, Thresholds> chosen, List<(string Name, DevRun Run)> runs)
    {
        foreach (var (sensitivity, thresholds) in chosen)
        {
            output.WriteLine($"{sensitivity.ToId()} {thresholds}");
            foreach (var (name, run) in runs.Where(one => one.Run.Units.Count > 0))
            {
                output.WriteLine($"  {name}: {run.Score(thresholds)}");
            }
        }
    }

    /// <summary>For each tenth of confidence, the share of grammar findings that a marker marked exactly so.</summary>
    public static void PrintCalibration(TextWriter output, DevRun run, Thresholds thresholds)
    {
        var bands =
            from unit in run.Units
            from found in Decision.Settle(unit.Diagnoses, thresholds)
            where found.Edit.Type != ErrorType.Spelling
            group (found.Confidence, IsRight: unit.Unit.Marks.Any(mark => mark.Edit.HasSamePlace(found.Edit)))
                by (unit.Script, Tenth: (int)(found.Confidence * 10));
        foreach (var band in bands.OrderBy(band => band.Key))
        {
            var (mean, right) = (band.Average(found => found.Confidence), band.Average(found => found.IsRight ? 1 : 0));
            output.WriteLine($"  {band.Key.Script}: {band.Count()} findings of mean confidence {mean:.000}, {right:.000} right");
        }
    }
}
