using System.Text.RegularExpressions;

namespace Zhupi.Training.Lexicon;

/// <summary>Cuts a dictionary's senses down to what fits in a message.</summary>
internal static partial class Glosses
{
    private const int LongestPair = 26;

    // Model-written. The dictionary lists a character's oldest sense first, which is seldom the one that it has as a word.
    private const string OfCommonWords =
        "在 at, in|再 again|做 to do, to make|坐 to sit, to ride|座 seat|那 that|哪 which|他 he|她 she|是 to be|事 matter, thing|"
        + "到 to arrive, to|道 way|会 can, will|回 to return|就 then, right away|才 only then|像 to be like|向 towards|想 to think, to want|"
        + "要 to want, must|又 again|有 to have|由 by, from|以 by means of|已 already|和 and|跟 with|给 to give, for|对 right, towards|"
        + "为 for|从 from|离 away from|比 than|让 to let|叫 to call|教 to teach|还 still, also|都 all|也 also|很 very|太 too|最 most|"
        + "更 even more|真 really|没 not (have)|每 every|带 to bring|戴 to wear|过 to pass|当 to act as, when|等 to wait|里 inside|"
        + "后 after, behind|一起 together|一直 all along, straight|上 on, up|下 under, down|中 in, middle|家 home|点 o'clock, a little|"
        + "号 number|分 minute, to divide|块 piece, yuan|花 flower, to spend|长 long|行 all right|能 to be able to|可 can, but|而 and, but|"
        + "却 yet|连 even|该 should|应 should|往 towards|于 at, in|与 and|及 and|既 since|即 namely|几 how many, a few|两 two|些 some|"
        + "时 time, when|话 words|说 to say|看 to look, to read|听 to listen|住 to live|祝 to wish|找 to look for|用 to use|开 to open|"
        + "送 to give, to see off|别 don't, other|快 fast|多 many, much|好 good|请 please, to invite|先 first|常 often|总 always|刚 just|"
        + "她们 they (women)|它们 they (things)|他们 they|认识 to know (someone)|了解 to understand|经验 experience|经历 to go through";

    // Words of grammar, which no gloss would explain, and those that are two common words in one.
    private const string Unglossed = "的得地了着著把被吗呢吧啊呀啦嘛们之所只干面发台个";

    private static readonly Dictionary<string, string> Common =
        OfCommonWords.Split('|').Select(entry => entry.Split(' ', 2)).ToDictionary(entry => entry[0], entry => entry[1]);

    /// <summary>The first sense that is plain English and short enough, with the next if there is room; empty if there is none.</summary>
    public static string Choose(string word, string folded, IEnumerable<string> senses, int longest)
    {
        if (word is [var only] && Unglossed.Contains(only, StringComparison.Ordinal))
        {
            return "";
        }

        List<string> plain = [.. senses.Take(3).Where(sense => !UnfitForClass().IsMatch(sense))
            .SelectMany(sense => Asides().Replace(sense, "").Split(';'))
            .Select(sense => Figurative().Replace(sense.Trim(), ""))
            .Where(sense => sense.Length <= longest && PlainEnglish().IsMatch(sense)).Distinct().Take(2)];
        return Common.GetValueOrDefault(word) ?? Common.GetValueOrDefault(folded)
            ?? (string.Join(", ", plain) is { Length: <= LongestPair } both ? both : plain[0]);
    }

    [GeneratedRegex(@"\([^()]*(slang|vulgar|derog|offensive|euph|dialect|archaic)[^()]*\)")]
    private static partial Regex UnfitForClass();

    [GeneratedRegex(@"\s*\([^()]*\)")]
    private static partial Regex Asides();

    [GeneratedRegex(@"^fig\.,? ")]
    private static partial Regex Figurative();

    [GeneratedRegex(@"^(?!lit\.|surname |abbr\.|classifier |used |also |Taiwan pr)[A-Za-z0-9][A-Za-z0-9 ,.'!?/-]*$")]
    private static partial Regex PlainEnglish();
}
