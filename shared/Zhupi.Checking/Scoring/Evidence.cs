using System.Runtime.InteropServices;

namespace Zhupi.Checking.Scoring;

/// <summary>The named numbers that a ranker sees of one candidate.</summary>
internal sealed class Evidence
{
    private readonly List<(string Source, string Name)> names = [];
    private readonly List<float> values = [];

    /// <summary>The source that is now adding its numbers. Its name stands before each of theirs.</summary>
    public string Source { get; set; } = "";

    public IEnumerable<string> Names => names.Select(name => $"{name.Source}.{name.Name}");

    public ReadOnlySpan<float> Values => CollectionsMarshal.AsSpan(values);

    /// <summary>The names in a form that is quick to compare.</summary>
    public ReadOnlySpan<(string Source, string Name)> Layout => CollectionsMarshal.AsSpan(names);

    public void Add(string name, float value)
    {
        names.Add((Source, name));
        values.Add(value);
    }

    public void Add(string name, bool holds) => Add(name, holds ? 1 : 0);

    public void Clear()
    {
        names.Clear();
        values.Clear();
    }
}
