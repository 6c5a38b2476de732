namespace Zhupi.Checking;

/// <summary>The ids of the default method's own checks. They never change once released.</summary>
internal static class RuleIds
{
    public const string WrongCharacter = "wrong-character";
    public const string SwappedCharacters = "swapped-characters";
    public const string VariantCharacter = "variant-character";
    public const string RedundantWord = "redundant-word";
    public const string MissingWord = "missing-word";
    public const string WrongWord = "wrong-word";
    public const string MisplacedWords = "misplaced-words";
    public const string DoubledWord = "doubled-word";
    public const string MisspeltSaying = "misspelt-saying";

    public static IReadOnlyList<string> All { get; } =
    [
        WrongCharacter, SwappedCharacters, VariantCharacter, RedundantWord, MissingWord, WrongWord, MisplacedWords, DoubledWord,
        MisspeltSaying,
    ];
}
