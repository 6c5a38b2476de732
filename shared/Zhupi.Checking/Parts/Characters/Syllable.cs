namespace Zhupi.Checking.Parts.Characters;

/// <summary>A Mandarin syllable as indexes of its initial and final, and its tone from 1 to 5. The default is no syllable.</summary>
internal readonly record struct Syllable(byte Initial, byte Final, byte Tone)
{
    private static readonly string[] Initials = "zh ch sh b p m f d t n l g k h j q x r z c s ".Split(' ');

    private static readonly string[] Finals =
        "a o e i u v ai ei ao ou an en ang eng ong er ia ie iao iu ian in iang ing iong ua uo uai ui uan un uang ueng ve van vn".Split(' ');

    // Sounds that learners and speakers of southern Mandarin merge.
    private static readonly bool[,] NearInitials =
        Neighbours(Initials, "zh z j|ch c q|sh s x|zh ch sh|z c s|j q x|b p|d t|g k|k h|n l r|f h|m n|r ");

    private static readonly bool[,] NearFinals = Neighbours(
        Finals,
        "an ang|en eng|in ing|ian iang|uan uang|an en|ang eng ong|u v|i v|o uo ou|e o uo|u ou|u uo|ie ve|ian van|in vn|un ong|un uan van|"
        + "ai ei|ei ui|i ei|i e|e en|e er|ao ou|iao iu|ao iao|ou iu|"
        + "ang iang|ang uang|an uan|an ian|ian in|ie ian|ie i|ong iong|a ia ua|a ai|a an|eng ing");

    public bool Exists => Tone != 0;

    /// <summary>Reads toneless pinyin with v for ü. Null for the few syllables outside the system, such as "hm".</summary>
    public static Syllable? Parse(string pinyin, int tone)
    {
        var spelt = pinyin switch
        {
            ['y', 'u', .. var rest] => "v" + rest,
            ['y', 'i', ..] or "wu" => pinyin[1..],
            "you" => "iu",
            "wei" => "ui",
            "wen" => "un",
            ['y', .. var rest] => "i" + rest,
            ['w', .. var rest] => "u" + rest,
            [('j' or 'q' or 'x') and var first, 'u', .. var rest] => first + "v" + rest,
            _ => pinyin,
        };
        var initial = Array.FindIndex(Initials, candidate => spelt.StartsWith(candidate, StringComparison.Ordinal));
        var final = Array.IndexOf(Finals, spelt[Initials[initial].Length..]);
        return final < 0 ? null : new Syllable((byte)initial, (byte)final, (byte)tone);
    }

    /// <summary>0 for the same initial, 1 for one that is often confused with it, else 2.</summary>
    public int InitialDistance(Syllable other) => Initial == other.Initial ? 0 : NearInitials[Initial, other.Initial] ? 1 : 2;

    /// <summary>0 for the same final, 1 for one that is often confused with it, else 2.</summary>
    public int FinalDistance(Syllable other) => Final == other.Final ? 0 : NearFinals[Final, other.Final] ? 1 : 2;

    private static bool[,] Neighbours(string[] sounds, string groups)
    {
        var near = new bool[sounds.Length, sounds.Length];
        foreach (var group in groups.Split('|').Select(group => group.Split(' ')))
        {
            foreach (var (one, other) in group.SelectMany(one => group.Select(other => (one, other))))
            {
                near[Array.IndexOf(sounds, one), Array.IndexOf(sounds, other)] = true;
            }
        }

        return near;
    }
}
