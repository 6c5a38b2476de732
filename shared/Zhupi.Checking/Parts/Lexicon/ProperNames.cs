using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Lexicon;

/// <summary>Finds the names, Chinese or not, whose characters keep the form that their bearer gives them: 李慧琼, 渡辺, 広島.</summary>
internal sealed class ProperNames(ModelFolder model) : IModelPart<ProperNames>
{
    // jieba tags many everyday words as names, such as 谢谢 and 明白. This is the natural logarithm of a word's share of text.
    private const float EverydayWord = -12;
    private const int LongestName = 5;

    private static readonly string[] Introductions = ["叫", "叫做", "名字是", "姓"];
    private static readonly string[] Titles = ["先生", "小姐", "太太", "女士", "老师", "同学", "教授"];

    private readonly CharacterTable characters = model.Part<CharacterTable>();
    private readonly PersonalNames chineseNames = model.Part<PersonalNames>();
    private readonly WordModel words = model.Part<WordModel>();

    public static ProperNames Open(ModelFolder folder) => new(folder);

    /// <param name="at">The position of a Chinese character.</param>
    public bool IsName(AnalysedSentence sentence, int at) => sentence.WordAt(at) switch
    {
        var word when IsEveryday(word) => false,

        // 首尔 is only Seoul in the other script, but 広島 is how Hiroshima writes itself.
        { Tag: "ns", Text.Length: > 1 } when characters[sentence.Written[at]].Use == ScriptUse.None => true,
        { Tag: "nr" or "nrfg" or "nrt", Text.Length: > 1 } => true,

        // A noun that Chinese text does not use, in a form that it does not use either: 渡辺.
        { Tag: ['n', ..], Text: { Length: > 1 } noun }
            when characters[sentence.Written[at]].Use == ScriptUse.None && words.LogFrequency(noun) is null => true,
        _ => IsIntroduced(sentence, at) || IsTitled(sentence, at) || chineseNames.IsName(sentence, at),
    };

    private static bool IsTitled(AnalysedSentence sentence, int at) =>
        sentence.Words.Skip(sentence.WordIndexAt(at)).TakeWhile(word => word.Tag[0] == 'n' && word.Start < at + LongestName - 1)
            .Skip(1).Any(word => Titles.Contains(word.Text));

    private bool IsEveryday(Word word) => word.Text.Length > 1 && words.LogFrequency(word.Text) > EverydayWord;

    // The few characters that end a clause after 叫, unless they are words: 叫我来, 叫什么名字.
    private bool IsIntroduced(AnalysedSentence sentence, int at)
    {
        var end = at;
        while (sentence.IsChineseAt(end))
        {
            end++;
        }

        for (var start = at; start > 0 && end - start <= LongestName; start--)
        {
            if (Array.Exists(Introductions, cue => sentence.Folded.AsSpan(..start).EndsWith(cue)) && sentence.IsWordBoundary(start))
            {
                return !sentence.Words[sentence.WordIndexAt(start)..(sentence.WordIndexAt(end - 1) + 1)]
                    .Any(word => IsEveryday(word) || word.Tag is "r" or "ul" or "uj" or "y");
            }
        }

        return false;
    }
}
