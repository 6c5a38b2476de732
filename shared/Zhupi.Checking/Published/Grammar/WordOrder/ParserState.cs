using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Grammar.WordOrder;

internal enum Transition
{
    /// <summary>Puts the next word on the stack.</summary>
    Shift,

    /// <summary>Makes the top word depend on the next one or, after the last word, on nothing.</summary>
    Left,

    /// <summary>Makes the top word depend on the one below it.</summary>
    Right,
}

/// <summary>A clause part of the way through arc-hybrid parsing (Kuhlmann, Gómez-Rodríguez and Satta 2011).</summary>
internal sealed class ParserState(Tokens tokens)
{
    private readonly List<int> stack = [];

    // The outermost dependant on each side of each word, counted from 1.
    private readonly (int Left, int Right)[] dependants = new (int, int)[tokens.Count + 1];

    /// <summary>The index of each word's head; the number of words, for one that depends on nothing in the clause.</summary>
    public int[] Heads { get; } = new int[tokens.Count];

    public int Next { get; private set; }

    /// <summary>-1 if the stack is empty.</summary>
    public int Top => stack.Count > 0 ? stack[^1] : -1;

    public int Below => stack.Count > 1 ? stack[^2] : -1;

    public bool IsDone => stack.Count == 0 && Next == tokens.Count;

    public bool Allows(Transition transition) => transition switch
    {
        Transition.Shift => Next < tokens.Count,
        Transition.Left => stack.Count > 0,
        _ => stack.Count > 1,
    };

    public void Apply(Transition transition)
    {
        if (transition == Transition.Shift)
        {
            stack.Add(Next++);
            return;
        }

        Heads[Top] = transition == Transition.Left ? Next : Below;
        (transition == Transition.Left ? ref dependants[Next].Left : ref dependants[Below].Right) = Top + 1;
        stack.RemoveAt(stack.Count - 1);
    }

    public void Fill(List<Key> features)
    {
        var (top, below, next, own) = (Top, Below, Next, dependants[Math.Max(Top, 0)]);
        var (topTag, belowTag, nextTag) = (tokens.Tag(top), tokens.Tag(below), tokens.Tag(next));
        features.Clear();
        features.Add(0, tokens.Text(top));
        features.Add(1, tokens.Text(next));
        features.Add(2, tokens.Text(below));
        features.Add(3, topTag, nextTag, Math.Min(next - top, 4));
        features.Add(4, belowTag, topTag, nextTag);
        features.Add(5, topTag, nextTag, tokens.Tag(next + 1));
        features.Add(6, nextTag, tokens.Tag(next + 1), tokens.Tag(next + 2));
        features.Add(7, tokens.Text(top), nextTag);
        features.Add(8, topTag, tokens.Text(next));
        features.Add(9, tokens.Text(below), topTag);
        features.Add(10, belowTag, tokens.Text(top));
        features.Add(11, topTag, tokens.Text(next + 1));
        features.Add(12, topTag, nextTag, tokens.Text(own.Left - 1));
        features.Add(13, topTag, nextTag, tokens.Text(own.Right - 1));
        features.Add(14, topTag, nextTag, tokens.Tag(dependants[next].Left - 1));
        features.Add(15, belowTag, topTag, tokens.Tag(own.Left - 1));
        features.Add(16, belowTag, topTag, Math.Min(tokens.Count - next, 4));
        features.Add(17, topTag, nextTag);
    }
}
