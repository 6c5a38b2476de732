namespace Zhupi.Training.Encoder;

/// <summary>One pass of the encoder over the marked text.</summary>
/// <param name="FirstPace">The share of the full learning rates at its start.</param>
/// <param name="FrozenShare">The share of the layers, from the lowest up, that stay as they are.</param>
/// <param name="MisspellingDensity">About the percentage of characters that are misspelt on purpose.</param>
internal sealed record Pass(
    int Number, double FirstPace, double LastPace, double FrozenShare, double MisspellingDensity, int ErrorsPerConstruction)
{
    public string Name => $"pass-{Number}";
}
