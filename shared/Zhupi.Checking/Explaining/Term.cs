namespace Zhupi.Checking.Explaining;

/// <summary>A word or a character as a message cites it: 高興 gāoxìng “happy, glad”.</summary>
internal sealed record Term(string Written, IReadOnlyList<string> Syllables, string? Gloss)
{
    private const int LongestWrittenSolid = 3;
    private const string OpenVowels = "aāáǎàeēéěèoōóǒò";

    public string English => Gloss is null ? $"{Written} {Pinyin}" : $"{Written} {Pinyin} “{Gloss}”";

    public string Traditional => $"「{Written}」{Aside}";

    public string Simplified => $"“{Written}”{Aside}";

    private string Aside => Gloss is null ? $"（{Pinyin}）" : $"（{Pinyin}，{Gloss}）";

    // An apostrophe parts a syllable that starts with a vowel from the one before: 西安 is xī'ān.
    private string Pinyin => Syllables.Count > LongestWrittenSolid
        ? string.Join(' ', Syllables).Replace(" ,", ",", StringComparison.Ordinal)
        : string.Concat(Syllables.Select((syllable, index) => index > 0 && OpenVowels.Contains(syllable[0]) ? $"'{syllable}" : syllable));

    /// <summary>Some of its characters, as they are said in this word.</summary>
    public Term Part(int start, int end) => new(Written[start..end], [.. Syllables.Take(start..end)], Gloss: null);
}
