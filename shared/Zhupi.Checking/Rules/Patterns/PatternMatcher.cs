using Zhupi.Checking.Analysing;

namespace Zhupi.Checking.Rules.Patterns;

/// <summary>
/// Matches a pattern outwards from one term that is already found. Phrases that follow one another match however the segmenter cut
/// them; only the match as a whole must start and end between words.
/// </summary>
/// <param name="places">Receives the position before each term, and after the last.</param>
internal ref struct PatternMatcher(Pattern pattern, AnalysedSentence sentence, Span<int> places)
{
    private const int Left = -1;
    private const int Right = 1;

    private readonly Span<int> places = places;

    // Bounds the backtracking, so that no pattern that a school writes can stall the checker.
    private int stepsLeft = 2000;

    public bool MatchesAround(int anchor, int start, int end)
    {
        (places[anchor], places[anchor + 1]) = (start, end);
        return pattern.Terms[anchor].Accepts(sentence, start, end)
            && Match(anchor + 1, end, Right, 0)
            && Match(anchor - 1, start, Left, 0);
    }

    private bool Match(int index, int position, int direction, int taken)
    {
        if (index < 0 || index == pattern.Terms.Length)
        {
            return IsBetweenWords(position);
        }

        var term = pattern.Terms[index];
        if (term.IsForbidden)
        {
            return !IsPresent(term, position, direction) && Leave(index, position, direction);
        }

        // An optional word is taken if it is there; a repeated one as few times as will do.
        var mayLeave = taken >= term.Least || term.AcceptsEdge(sentence, position);
        return --stepsLeft > 0 && (term.Most > 1
            ? (mayLeave && Leave(index, position, direction)) || Take(index, position, direction, taken)
            : Take(index, position, direction, taken) || (mayLeave && Leave(index, position, direction)));
    }

    private bool Take(int index, int position, int direction, int taken)
    {
        var term = pattern.Terms[index];
        for (var length = taken < term.Most ? Reach(term, position, direction) : 0; length > 0; length--)
        {
            if (Accepts(term, position, length * direction) && Match(index, position + (length * direction), direction, taken + 1))
            {
                return true;
            }
        }

        return false;
    }

    private bool Leave(int index, int position, int direction)
    {
        places[direction == Right ? index + 1 : index] = position;
        return Match(index + direction, position, direction, 0);
    }

    private readonly bool IsPresent(Term term, int position, int direction)
    {
        for (var length = Reach(term, position, direction); length > 0; length--)
        {
            if (Accepts(term, position, length * direction))
            {
                return true;
            }
        }

        return term.AcceptsEdge(sentence, position);
    }

    private readonly int Reach(Term term, int position, int direction)
    {
        var room = direction == Right ? sentence.Length - position : position;
        var word = room > 0 && term.HasTags ? sentence.WordAt(Math.Min(position, position + direction)).Text.Length : 0;
        return Math.Min(Math.Max(term.Longest, word), room);
    }

    private readonly bool Accepts(Term term, int position, int offset) =>
        term.Accepts(sentence, Math.Min(position, position + offset), Math.Max(position, position + offset));

    // jieba's dictionary has such phrases as 我會, 很漂亮, 不喜歡 and 每天晚上 for words.
    private readonly bool IsBetweenWords(int position)
    {
        if (sentence.IsWordBoundary(position))
        {
            return true;
        }

        var word = sentence.WordAt(position);
        return (position - word.Start, word.End - position, word.Text[0]) is (1, _, '我' or '你' or '他' or '她' or '很')
            or (1, > 1, '不') or ( > 1, > 1, _);
    }
}
