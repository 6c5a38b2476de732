using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Grammar.Knged;

/// <summary>The contexts of a word or a gap: on each side, a word or a tag that is adjacent (+) or a little further off (&gt;).</summary>
internal static class ContextPatterns
{
    /// <summary>The most that a place can have.</summary>
    public const int Most = 4 * Reach * Reach;

    /// <summary>The centre of a pattern that has no word there.</summary>
    public const int Gap = 1;

    private const int Reach = 3;

    /// <summary>Fills a buffer with the contexts of the words from <paramref name="first"/> up to <paramref name="end"/>.</summary>
    /// <returns>The part that was filled. A context with a centre added to it is a pattern, such as 地方 + 是 &gt; Nc.</returns>
    public static Span<Key> Fill(Tokens tokens, int first, int end, Span<Key> buffer)
    {
        var rights = Side(tokens, end - 1, 1, stackalloc int[2 * Reach]);
        var count = 0;
        foreach (var left in Side(tokens, first, -1, stackalloc int[2 * Reach]))
        {
            var key = Key.Of(left);
            foreach (var right in rights)
            {
                buffer[count++] = key.With(right);
            }
        }

        return buffer[..count];
    }

    private static Span<int> Side(Tokens tokens, int from, int direction, Span<int> ids)
    {
        var count = 0;
        for (var distance = 1; distance <= Reach; distance++)
        {
            var at = from + (distance * direction);
            foreach (var id in (ReadOnlySpan<int>)[tokens.Text(at), tokens.Tag(at)])
            {
                var marked = distance == 1 ? id : ~id;
                if ((id != 0 || distance == 1) && !ids[..count].Contains(marked))
                {
                    ids[count++] = marked;
                }
            }
        }

        return ids[..count];
    }
}
