using System.Buffers;
using Zhupi.Checking.Analysing;

namespace Zhupi.Checking.Scoring.Spelling;

/// <summary>Whether the text before 他 or 她 speaks for the other of the two: 1 if so, -1 if against, 0 if it says nothing.</summary>
internal static class Gender
{
    private static readonly SearchValues<char> Female = SearchValues.Create("她妈姐姊妹女娘妻婆奶母姨姑");
    private static readonly SearchValues<char> Nouns = SearchValues.Create("妈姐姊妹女娘妻婆奶母姨姑爸哥弟男父爷夫叔");
    private static readonly SearchValues<char> Pronouns = SearchValues.Create("他她");

    public static int SupportByNouns(AnalysedSentence sentence, int at, char replacement) => Support(sentence, at, replacement, Nouns);

    public static int SupportByPronouns(AnalysedSentence sentence, int at, char replacement) =>
        Support(sentence, at, replacement, Pronouns);

    private static int Support(AnalysedSentence sentence, int at, char replacement, SearchValues<char> cues)
    {
        if (!Pronouns.Contains(replacement) || !Pronouns.Contains(sentence.Folded[at]))
        {
            return 0;
        }

        var before = string.Concat(sentence.Before, sentence.Folded.AsSpan(0, at)).Replace("他们", "", StringComparison.Ordinal);
        var cue = before.AsSpan().LastIndexOfAny(cues);
        return cue < 0 ? 0 : Female.Contains(before[cue]) == Female.Contains(replacement) ? 1 : -1;
    }
}
