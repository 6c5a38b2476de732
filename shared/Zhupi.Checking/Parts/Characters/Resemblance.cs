using System.Numerics;

namespace Zhupi.Checking.Parts.Characters;

/// <summary>Compares two characters by sound and by shape.</summary>
internal static class Resemblance
{
    private const int BitsPerKey = 5;

    public static Likeness Between(in CharacterFacts one, in CharacterFacts other) => BySound(one, other) | ByShape(one, other);

    /// <summary>How many Cangjie keys the two share at their start and at their end.</summary>
    public static int SharedKeys(uint one, uint other)
    {
        var (oneKeys, otherKeys) = (KeyCount(one), KeyCount(other));
        var shortest = Math.Min(oneKeys, otherKeys);
        var (leading, trailing) = (0, 0);
        while (leading < shortest && KeyAt(one, oneKeys - 1 - leading) == KeyAt(other, otherKeys - 1 - leading))
        {
            leading++;
        }

        while (leading + trailing < shortest && KeyAt(one, trailing) == KeyAt(other, trailing))
        {
            trailing++;
        }

        return leading + trailing;
    }

    private static Likeness BySound(in CharacterFacts one, in CharacterFacts other)
    {
        var likeness = Likeness.None;
        foreach (var said in one.Readings)
        {
            foreach (var meant in other.Readings)
            {
                var sameTone = said.Tone == meant.Tone;
                likeness |= !said.Exists || !meant.Exists ? Likeness.None : (said.InitialDistance(meant), said.FinalDistance(meant)) switch
                {
                    (0, 0) => sameTone ? Likeness.SameSoundSameTone : Likeness.SameSoundOtherTone,
                    (0, 1) or (1, 0) => sameTone ? Likeness.SimilarSoundSameTone : Likeness.SimilarSoundOtherTone,
                    (1, 1) => Likeness.DistantSound,
                    _ => Likeness.None,
                };
            }
        }

        return likeness;
    }

    private static Likeness ByShape(in CharacterFacts one, in CharacterFacts other)
    {
        var longest = Math.Max(KeyCount(one.Cangjie), KeyCount(other.Cangjie));
        return (one.Radical == other.Radical && one.Strokes == other.Strokes ? Likeness.RadicalAndStrokes : Likeness.None)
            | (SharedKeys(one.Cangjie, other.Cangjie) >= Math.Max(longest - 1, 2) ? Likeness.Cangjie : Likeness.None)
            | (one.FourCorner != 0 && one.FourCorner == other.FourCorner ? Likeness.FourCorner : Likeness.None)
            | (one.Phonetic != 0 && one.Phonetic == other.Phonetic ? Likeness.PhoneticComponent : Likeness.None);
    }

    private static int KeyCount(uint code) => code == 0 ? 0 : (BitOperations.Log2(code) / BitsPerKey) + 1;

    private static uint KeyAt(uint code, int fromEnd) => (code >> (fromEnd * BitsPerKey)) & ((1 << BitsPerKey) - 1);
}
