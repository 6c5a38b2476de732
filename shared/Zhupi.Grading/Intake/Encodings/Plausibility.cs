using Zhupi.Checking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Text;

namespace Zhupi.Grading.Intake.Encodings;

/// <summary>Tells text from the gibberish that the wrong encoding makes of it.</summary>
internal sealed class Plausibility(CheckerModel model)
{
    /// <summary>A mean class of 25 is one occurrence in some 10,000 characters. Essays lie well above it, and misread ones below.</summary>
    private const int LeastMeanFrequency = 25;
    private const int FewestToJudge = 10;

    private readonly CharacterTable characters = model.Folder.Part<CharacterTable>();

    /// <summary>As a natural logarithm: Chinese by the language model, all else at a flat rate for its kind.</summary>
    public double LogProbability(string text)
    {
        var total = 0.0;
        for (var at = 0; at < text.Length;)
        {
            var length = text.AsSpan(at).IndexOfAnyExceptInRange(Han.First, Han.Last) is >= 0 and var end ? end : text.Length - at;
            total += length == 0 ? FlatRate(text[at]) : OfChinese(text.Substring(at, length));
            at += Math.Max(length, 1);
        }

        return total;
    }

    /// <summary>Whether its Chinese and private-use characters are far too rare to be anybody's writing.</summary>
    public bool IsGarbled(string text)
    {
        var (count, sum) = (0, 0);
        foreach (var character in text)
        {
            if (Han.Is(character))
            {
                (count, sum) = (count + 1, sum + characters[characters.Simplify(character)].Frequency);
            }
            else if (character is >= '\uE000' and <= '\uF8FF')
            {
                count++;
            }
        }

        return count >= FewestToJudge && sum < count * LeastMeanFrequency;
    }

    private float OfChinese(string run)
    {
        // Between two spaces, a run is not taken for a whole sentence.
        var folded = $" {string.Concat(run.Select(characters.Simplify))} ";
        var ngrams = model.Folder.Part<NativeCharacterModel>();
        return ngrams.Score(folded, 1, folded.Length - 1).LogProbability - ngrams.Score("  ", 1, 1).LogProbability;
    }

    private static double FlatRate(char character) => character switch
    {
        '\t' or '\n' or '\r' or ' ' or ',' or '"' => -2,
        >= ' ' and <= '~' => -3,
        (>= '\u3000' and <= '\u3011') or (>= '！' and <= '～') or (>= '—' and <= '…') => -4,
        (>= 'ぁ' and <= 'ー') or (>= '가' and <= '힣') => -8,
        (>= '\u00A0' and <= '\u024F') or (>= '\uFF61' and <= '\uFF9F') or (>= '\uD800' and <= '\uDFFF') => -9,
        < '\u00A0' or (>= '\uE000' and <= '\uF8FF') or '\uFFFD' => -25,
        _ => -14,
    };
}
