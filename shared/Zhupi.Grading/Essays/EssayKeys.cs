using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace Zhupi.Grading.Essays;

/// <summary>
/// Gives the essays of one batch their keys, in the batch's order. A key is a digest of the learner and the text, so it holds through any
/// regrade or upload that changes neither. A learner's second essay of the very same text has "-2" after it.
/// </summary>
internal sealed partial class EssayKeys
{
    private readonly Dictionary<UInt128, int> copies = [];

    public static IEnumerable<GradedEssay> AssignAll(IEnumerable<GradedEssay> batch)
    {
        var keys = new EssayKeys();
        foreach (var graded in batch)
        {
            yield return keys.Assign(graded);
        }
    }

    /// <summary>Whether the text has the form of a key, and so is safe in a blob's name.</summary>
    public static bool IsKey(string text) => Form().IsMatch(text);

    public GradedEssay Assign(GradedEssay graded)
    {
        var (learner, text) = (graded.Essay.LearnerId, graded.Essay.Text);
        var digest = SHA256.HashData(Encoding.UTF8.GetBytes($"{learner.Length}:{learner}{text}")).AsSpan(0, 16);
        var copy = ++CollectionsMarshal.GetValueRefOrAddDefault(copies, MemoryMarshal.Read<UInt128>(digest), out _);
        return graded with { Key = Convert.ToHexStringLower(digest) + (copy == 1 ? "" : $"-{copy}") };
    }

    [GeneratedRegex(@"^[0-9a-f]{32}(-[0-9]{1,9})?\z")]
    private static partial Regex Form();
}
