namespace Zhupi.Training.Encoder;

/// <summary>One go through a set of examples. A pace is a share of the full learning rates.</summary>
internal sealed record Stage(
    string Name, Func<Curriculum, IEnumerable<Example>> Examples, double FirstPace, double LastPace, double Dropout);

/// <summary>The order in which the encoder learns: from injected errors and then from marked text, before it is pruned and after.</summary>
internal static class Stages
{
    /// <summary>The examples by which an encoder is pruned and quantised.</summary>
    public const string Sample = "pass-1";

    // An encoder that is tuned already has had the injected errors, and should not be moved as far.
    private const double PaceWhenTuned = 0.4;

    public static IReadOnlyList<Stage> Distilling { get; } =
    [
        new("injected-1", curriculum => curriculum.Injected(1), 1, 1, Dropout: 0),
        Pass(2, 1, 0.6, dropout: 0.05),
        Pass(3, 0.6, 0, dropout: 0.05),
    ];

    public static IReadOnlyList<Stage> Tuning(bool isTuned) => isTuned
        ? [Pass(0, PaceWhenTuned, 0.8 * PaceWhenTuned), Pass(1, 0.8 * PaceWhenTuned, 0)]
        : [new("injected-0", curriculum => curriculum.Injected(0), 1, 1, Dropout: 0), Pass(0, 1, 0.8), Pass(1, 0.8, 0)];

    private static Stage Pass(int pass, double firstPace, double lastPace, double dropout = 0.1) =>
        new($"pass-{pass}", curriculum => curriculum.Pass(pass), firstPace, lastPace, dropout);
}
