using Zhupi.Checking;

namespace Zhupi.Training.Constructions;

/// <summary>A correct sentence, and the same with one construction got wrong. All text is folded.</summary>
/// <param name="Construction">The id of the <see cref="Spoiler"/>.</param>
/// <param name="Repairs">As a marker would mark them, in the order of the text, with positions in <paramref name="Spoilt"/>.</param>
internal sealed record ConstructionError(string Construction, string Correct, string Spoilt, IReadOnlyList<Edit> Repairs);
