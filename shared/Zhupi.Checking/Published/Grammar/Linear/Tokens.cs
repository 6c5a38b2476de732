using Zhupi.Checking.Analysing;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Grammar.Linear;

/// <summary>Words and their tags as numbers, for building features. Beyond either end there is 0.</summary>
internal readonly struct Tokens
{
    private readonly (int Text, int Tag)[] ids;

    public Tokens(ReadOnlySpan<Word> words)
    {
        ids = new (int, int)[words.Length];
        for (var index = 0; index < words.Length; index++)
        {
            ids[index] = (IdOf(words[index].Text), IdOf(words[index].Tag));
        }
    }

    public int Count => ids.Length;

    public static int IdOf(string text) => (int)default(Key).With(text).Value;

    public int Text(int index) => (uint)index < ids.Length ? ids[index].Text : 0;

    public int Tag(int index) => (uint)index < ids.Length ? ids[index].Tag : 0;
}
