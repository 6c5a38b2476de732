using Zhupi.Checking.Analysing;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Parts.Characters;

/// <summary>Offers another form of the same character. Folding hides the difference, so these replacements are as written.</summary>
internal sealed class VariantCharacters(CharacterTable characters, TraditionalForms forms) : IModelPart<VariantCharacters>
{
    /// <summary>A form that native Traditional text has less often than this, beside the same neighbours, is in doubt.</summary>
    public const float RareForm = 0.3f;

    // The conversion tables call these Simplified, but in Taiwan's own text they are as common as 祕, 僱, 癡, 蝨 and 黴.
    public const string EverydayInTaiwan = "秘雇痴虱霉";

    public static VariantCharacters Open(ModelFolder folder) => new(folder.Part<CharacterTable>(), folder.Part<TraditionalForms>());

    /// <summary>Whether Taiwan, Hong Kong or the mainland has the character in its standard for the script.</summary>
    public bool IsStandard(char written, Script script) =>
        characters.IsStandard(written, script) || (script == Script.Traditional && RegionalForms.PairOf(written) is not null);

    /// <summary>The standard form of a variant, a Japanese form, or a stray from the script that the text is not in: 首尔 to 首爾.</summary>
    public Edit? StrayAt(AnalysedSentence sentence, int at)
    {
        var written = sentence.Written[at];
        if (IsStandard(written, sentence.Script))
        {
            return null;
        }

        var standard = sentence.Script == Script.Simplified ? sentence.Folded[at]
            : EverydayInTaiwan.Contains(written, StringComparison.Ordinal) ? written
            : forms.Likeliest(sentence, at);
        return standard == written ? null : new Edit(ErrorType.Spelling, at, at + 1, standard.ToString());
    }

    /// <summary>
    /// The Traditional form that native text prefers here, where the written one is standard but folds together with it: 面包 to 麵包.
    /// </summary>
    /// <returns>The edit, and the probability that native text has the written form here.</returns>
    public (Edit Edit, float WrittenProbability)? RivalAt(AnalysedSentence sentence, int at)
    {
        var written = sentence.Written[at];
        if (sentence.Script != Script.Traditional || forms.Of(sentence.Folded[at]).Length < 2 || !IsStandard(written, Script.Traditional))
        {
            return null;
        }

        // The counts are of Taiwan's text, so 裏 is as likely as 裡 is.
        var (pair, likeliest) = (RegionalForms.PairOf(written), forms.Likeliest(sentence, at));
        return likeliest == written || (pair is not null && pair == RegionalForms.PairOf(likeliest))
            ? null
            : (new Edit(ErrorType.Spelling, at, at + 1, likeliest.ToString()), forms.Probability(pair?.Taiwan ?? written, sentence, at));
    }
}
