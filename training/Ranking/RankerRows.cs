using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Scoring;

namespace Zhupi.Training.Ranking;

/// <summary>Candidates' evidence, each with whether the candidate was right.</summary>
internal sealed class RankerRows
{
    public List<RankerRow> Rows { get; } = [];

    public string[] Names { get; private set; } = [];

    public static RankerRows Join(IReadOnlyList<RankerRows> parts)
    {
        var joined = new RankerRows { Names = parts.MaxBy(part => part.Names.Length)!.Names };
        joined.Rows.AddRange(parts.SelectMany(part => part.Rows));
        return joined;
    }

    public void Add(Evidence evidence, bool isRight)
    {
        Names = Names.Length > 0 ? Names : [.. evidence.Names];
        Rows.Add(new RankerRow { Features = evidence.Values.ToArray(), Label = isRight });
    }

    /// <summary>The same rows with only some of the evidence.</summary>
    public RankerRows With(Func<string, bool> keeps)
    {
        int[] places = [.. Enumerable.Range(0, Names.Length).Where(place => keeps(Names[place]))];
        var kept = new RankerRows { Names = Array.ConvertAll(places, place => Names[place]) };
        kept.Rows.AddRange(Rows.Select(row => row with { Features = Array.ConvertAll(places, place => row.Features[place]) }));
        return kept;
    }

    public override string ToString() => $"{Rows.Count} candidates, {Rows.Count(row => row.Label)} right";
}

/// <summary>In the shape that ML.NET reads.</summary>
internal sealed record RankerRow
{
    public required float[] Features { get; init; }

    public bool Label { get; init; }
}
