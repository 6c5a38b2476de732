using System.Collections.Concurrent;
using Zhupi.Checking;
using Zhupi.Checking.Rules;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Chunks;
using Zhupi.Pipeline.Rules;
using Zhupi.Pipeline.Runs;

namespace Zhupi.Pipeline.Checkers;

/// <summary>This worker's checkers: its own code and model, with whatever rules a run was claimed under.</summary>
internal sealed class CheckerSource(PipelineSettings settings, RuleStore rules, AllowedWords allowed, RunStore runs)
{
    private const int MostKept = 16;

    private readonly ConcurrentDictionary<(string Version, CheckerOptions Options), Checker> forRuns = new();
    private readonly ConcurrentDictionary<Sensitivity, Checker> forText = new();

    /// <summary>The version of this worker's code and model, without any rules.</summary>
    public string Engine => Checker.VersionOf(settings.OpenModel(), SchoolRules.None);

    /// <summary>A checker that needs no storage, and so knows only the rules that this worker was started with.</summary>
    public Checker GetTextChecker(Sensitivity? sensitivity) => forText.GetOrAdd(
        sensitivity ?? settings.Defaults.Sensitivity ?? Sensitivity.Balanced,
        chosen => NewChecker(settings.Defaults with { Sensitivity = chosen }, settings.Rules));

    /// <summary>The rules that a batch would be graded under now, and the checker's version with them.</summary>
    /// <exception cref="RulesException">One of the files has a mistake.</exception>
    public async Task<(string Version, RuleFile[] Rules)> CurrentAsync(BatchSettings batch, CancellationToken cancellation)
    {
        RuleFile?[] layers =
        [
            await rules.ReadSchoolAsync(cancellation), await allowed.ReadAsRulesAsync(cancellation), settings.Rules,
            await rules.ReadForBatchAsync(batch, cancellation),
        ];
        var model = settings.OpenModel();
        return (Checker.VersionOf(model, RuleFile.Combine(model, layers)), [.. layers.OfType<RuleFile>()]);
    }

    /// <summary>The grader of a run that has this worker's engine, under the run's own copy of the rules.</summary>
    public async Task<ChunkGrader> GetGraderAsync(Run run, CancellationToken cancellation)
    {
        var stated = BatchSettings.FromMetadata(run.Settings, new());
        var key = (Version: run.Checker!, Options: stated.ToCheckerOptions(SchoolRules.None));
        if (!forRuns.TryGetValue(key, out var checker))
        {
            var layers = key.Version == Engine ? [] : await runs.ReadRulesAsync(run.Id, key.Version, cancellation);
            checker = NewChecker(stated, layers);
            if (checker.Version != key.Version)
            {
                throw new InvalidDataException($"The run's rules give the checker {checker.Version}, not {key.Version}.");
            }

            if (forRuns.Count >= MostKept)
            {
                forRuns.Clear();
            }

            forRuns[key] = checker;
        }

        return new ChunkGrader(checker, settings.OpenModel());
    }

    private Checker NewChecker(BatchSettings stated, params IEnumerable<RuleFile?> layers)
    {
        var model = settings.OpenModel();
        return new Checker(model, stated.ToCheckerOptions(RuleFile.Combine(model, layers)));
    }
}
