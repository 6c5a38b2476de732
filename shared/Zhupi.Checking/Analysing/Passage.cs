namespace Zhupi.Checking.Analysing;

/// <summary>The positions of a clause, without the mark that ends it: the unit in which the papers look for errors.</summary>
internal readonly record struct Passage(int Start, int End)
{
    public int Length => End - Start;

    public IEnumerable<int> Positions => Enumerable.Range(Start, Length);

    public static bool EndsAt(char folded) => folded is '，' or '。' or '！' or '？' or '：' or '；' or '…' or '～';

    public static IEnumerable<Passage> Of(AnalysedSentence sentence)
    {
        for (var (start, at) = (0, 0); at <= sentence.Length; at++)
        {
            if (at == sentence.Length || EndsAt(sentence.Folded[at]))
            {
                if (at > start)
                {
                    yield return new Passage(start, at);
                }

                start = at + 1;
            }
        }
    }
}
