using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Analysing;

/// <summary>Maps text, character for character, to the one form that the model reads: Simplified, with full-width punctuation.</summary>
internal static class Folding
{
    public const char Digit = '0';
    public const char Letter = 'A';

    /// <summary>Stands for a character outside the basic plane, or a broken one.</summary>
    public const char Unknown = '〓';

    // 著 is the particle 着 except in these words.
    private static readonly HashSet<string> WordsThatKeepZhu = ["著名", "著作", "著者", "著述", "著稱", "顯著", "名著", "巨著", "原著", "土著", "卓著", "編著"];

    public static string Fold(this CharacterTable characters, string text) => characters.Fold(text, characters.ScriptOf(text));

    public static string Fold(this CharacterTable characters, string text, Script script) =>
        string.Create(text.Length, (characters, text, script), static (folded, state) =>
        {
            for (var at = 0; at < folded.Length; at++)
            {
                var character = state.text[at];
                folded[at] = character == '著' ? FoldZhu(state.text, at, state.script)
                    : character == '枱' ? '台' // Hong Kong's 檯, which Unihan takes for another character.
                    : Han.Is(character) ? state.characters.Simplify(character)
                    : FoldSymbol(state.text, at);
            }
        });

    private static char FoldZhu(string text, int at, Script script) =>
        script == Script.Simplified
        || (at > 0 && WordsThatKeepZhu.Contains(text.Substring(at - 1, 2)))
        || (at + 1 < text.Length && WordsThatKeepZhu.Contains(text.Substring(at, 2)))
            ? '著'
            : '着';

    private static char FoldSymbol(string text, int at) => text[at] switch
    {
        ',' or '﹐' => '，',
        '!' or '﹗' => '！',
        '?' or '﹖' => '？',
        ';' or '﹔' => '；',
        ':' or '﹕' or '︰' => '：',
        '(' => '（',
        ')' => '）',
        '､' or '﹑' => '、',
        '%' => '％',
        '~' => '～',
        '｡' => '。',
        '⋯' => '…',
        '.' or '．' => FoldDot(text, at),

        // A straight quote does not say whether it opens or closes, so no quote does.
        '「' or '」' or '『' or '』' or '｢' or '｣' or '“' or '”' or '‘' or '’' or '"' or '\'' or '＂' or '＇' => '“',
        '〇' or '○' => '零',
        '\uFFFD' or Unknown => Unknown,
        var other when char.IsSurrogate(other) => Unknown,
        var other when char.IsDigit(other) => Digit,
        var other when char.IsLetter(other) => Letter,
        var other => other,
    };

    private static char FoldDot(string text, int at)
    {
        var before = at > 0 ? text[at - 1] : ' ';
        var after = at + 1 < text.Length ? text[at + 1] : ' ';
        return before is '.' or '．' || after is '.' or '．' ? '…'
            : char.IsLetterOrDigit(after) && !Han.Is(after) && !Han.Is(before) ? '.'
            : '。';
    }
}
