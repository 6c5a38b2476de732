using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Grammar.Crf;

/// <summary>The 49 templates of Chen et al. (2016), Table 3.</summary>
internal static class CrfTemplates
{
    // W is a word, T its tag and C whether it is in a collocation, each at an offset from the word that is being labelled.
    private const string Table = """
        W0/T0
        W0/W-1 W0/T-1 T0/W-1 T0/T-1 W0/W-1/T-1 T0/W-1/T-1
        W0/W-2 W0/T-2 T0/W-2 T0/T-2 W0/W-2/T-2 T0/W-2/T-2
        W0/W1 W0/T1 T0/W1 T0/T1 W0/W1/T1 T0/W1/T1
        W0/W2 W0/T2 T0/W2 T0/T2 W0/W2/T2 T0/W2/T2
        W0/C0 W0/C-1 C0/C-1 W0/W-1/T-1/C-1 T0/W-1/T-1/C-1 W0/C-2 T0/C-2 W0/C1 T0/C1 T0/C2
        W0/W-2/T-2/C-2 T0/W-2/T-2/C-2 W0/W1/T1/C1 T0/W1/T1/C1 W0/W2/T2/C2 T0/W2/T2/C2
        T-1/T0/T1 W-1/W0/W1 W-1/W0/T1 W-1/T0/C1 T-1/W0/W1 T-1/W0/T1 T-1/T0/W1 W-1/T0/T1
        """;

    private static readonly (char Column, int Offset)[][] Templates =
    [
        .. Table.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Select(template => template.Split('/').Select(cell => (cell[0], int.Parse(cell[1..], provider: null))).ToArray()),
    ];

    public static int Count => Templates.Length;

    /// <param name="collocations">For each word, the strength of its strongest collocation.</param>
    public static void AddTo(List<Key> features, Tokens tokens, float[] collocations, int index)
    {
        for (var template = 0; template < Templates.Length; template++)
        {
            var key = Key.Of(template);
            foreach (var (column, offset) in Templates[template])
            {
                var at = index + offset;
                key = key.With(column switch
                {
                    'W' => tokens.Text(at),
                    'T' => tokens.Tag(at),
                    _ => (uint)at < collocations.Length && collocations[at] > 0 ? 1 : 0,
                });
            }

            features.Add(key);
        }
    }
}
