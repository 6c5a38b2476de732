using System.Globalization;

namespace Zhupi.Checking.Parts.Particles;

/// <summary>That an attribute of the <see cref="ParticleWindow"/>, by its index, has a value.</summary>
internal readonly record struct Condition(int Attribute, string Value);

/// <summary>An induced rule. As a line: the particle, the cases of 的, 得 and 地 that met the conditions, and the conditions.</summary>
/// <param name="Conditions">The rarest first.</param>
internal sealed record ParticleRule(char Particle, int[] Cases, Condition[] Conditions)
{
    /// <summary>Null if the line is no rule.</summary>
    public static ParticleRule? Parse(string line)
    {
        if (line.Split('\t') is not [[var particle], var counts, var tests] || !ParticleWindow.IsParticle(particle))
        {
            return null;
        }

        int[] cases = [.. counts.Split(' ').Select(count => int.TryParse(count, CultureInfo.InvariantCulture, out var value) ? value : -1)];
        Condition[] conditions = [.. tests.Split(' ').Select(test => test.Split('=', 2))
            .Select(test => new Condition(test.Length == 2 ? Array.IndexOf(ParticleWindow.Attributes, test[0]) : -1, test[^1]))];
        return cases is [>= 0, >= 0, >= 0] && Array.TrueForAll(conditions, condition => condition.Attribute >= 0)
            ? new ParticleRule(particle, cases, conditions)
            : null;
    }

    public bool Matches(string[] window)
    {
        foreach (var (attribute, value) in Conditions)
        {
            if (window[attribute] != value)
            {
                return false;
            }
        }

        return true;
    }

    public override string ToString() =>
        $"{Particle}\t{string.Join(' ', Cases)}\t"
        + string.Join(' ', Conditions.Select(condition => $"{ParticleWindow.Attributes[condition.Attribute]}={condition.Value}"));
}
