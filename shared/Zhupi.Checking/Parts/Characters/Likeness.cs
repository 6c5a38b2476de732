namespace Zhupi.Checking.Parts.Characters;

/// <summary>The ways in which two characters are alike. Each is one of the confusion sets of Lin and Chu (2015).</summary>
[Flags]
internal enum Likeness : ushort
{
    None = 0,
    SameSoundSameTone = 1,
    SameSoundOtherTone = 2,
    SimilarSoundSameTone = 4,
    SimilarSoundOtherTone = 8,

    /// <summary>Both the initial and the final are only near.</summary>
    DistantSound = 16,
    RadicalAndStrokes = 32,
    Cangjie = 64,
    FourCorner = 128,
    PhoneticComponent = 256,

    SameSound = SameSoundSameTone | SameSoundOtherTone,
    SimilarSound = SimilarSoundSameTone | SimilarSoundOtherTone,
    Sound = SameSound | SimilarSound | DistantSound,
    Shape = RadicalAndStrokes | Cangjie | FourCorner | PhoneticComponent,
}

/// <summary>A member of a character's confusion set.</summary>
internal readonly record struct Confusable(char Character, Likeness Likeness);
