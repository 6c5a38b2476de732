namespace Zhupi.Training;

/// <summary>A part of the build that can be run again alone, by its name.</summary>
internal sealed record TrainingStep(string Name, Action<Workshop> Run)
{
    /// <summary>Why the step is skipped, if what it needs was not given; otherwise null.</summary>
    public Func<Workshop, string?> Lacks { get; init; } = _ => null;
}
