using Zhupi.Checking;

namespace Zhupi.Grading.Reviews;

internal static class Places
{
    public static bool HasSamePlace(this Finding one, Finding other) => (one.Offset, one.Length) == (other.Offset, other.Length);

    /// <summary>Whether they share a character or a gap, or one is a gap inside the other. To stand side by side is no overlap.</summary>
    public static bool Overlaps(this Finding one, Finding other) =>
        one.HasSamePlace(other) || (one.Offset < other.Offset + other.Length && other.Offset < one.Offset + one.Length);
}
