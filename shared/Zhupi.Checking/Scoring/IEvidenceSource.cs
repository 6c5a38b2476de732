using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring;

/// <summary>One kind of evidence for or against a candidate. It keeps no state and is shared between threads.</summary>
internal interface IEvidenceSource<in TCase>
{
    /// <summary>Adds the same names for every candidate. A name keeps its meaning for ever, because stored rankers bind to it.</summary>
    void Describe(TCase subject, Evidence evidence);
}

/// <summary>Names a source of evidence, and says how it is made.</summary>
internal sealed record EvidenceKind<TCase>(string Name, Func<ModelFolder, IEvidenceSource<TCase>> Open)
{
    /// <summary>The file without which a model is trained with no such evidence.</summary>
    public string? Needs { get; init; }

    /// <summary>Whether it is kept only for the rankers that were trained with it.</summary>
    public bool IsRetired { get; init; }
}
