using Zhupi.Checking;
using Zhupi.Training.Corpora;

namespace Zhupi.Training.Encoder;

/// <summary>Folded text for the encoder to learn from, with the edits that mend it.</summary>
/// <param name="Style">Whose way of marking the edits follow.</param>
internal sealed record Example(string Text, IReadOnlyList<Edit> Repairs, int Style, Coverage Coverage)
{
    /// <summary>Consecutive sentences as one passage.</summary>
    public static Example Join(IEnumerable<Example> sentences) => sentences.Aggregate((before, next) => new Example(
        before.Text + next.Text,
        [.. before.Repairs, .. next.Repairs.Select(edit => edit.Shifted(before.Text.Length))],
        before.Style,
        before.Coverage & next.Coverage));
}
