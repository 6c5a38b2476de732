using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Parts.Lexicon;

/// <summary>Tells names by weighing a surname and a given name against the same characters read as ordinary words.</summary>
internal sealed class PersonalNames(ModelFile file, WordModel words) : IModelPart<PersonalNames>
{
    public const string FileName = "personal-names.bin";
    public const string SurnamesSection = "surnames";
    public const string GivenSection = "given";

    /// <summary>The odds where nothing reads as a name.</summary>
    public const float NoName = -20;

    private const int LongestName = 3;

    // Natural logarithms: of the share of words that are full names, and of how much a cue beside one raises it.
    private const float Prior = -7;
    private const float Cue = 5;
    private const float RareInGivenNames = -12;
    private const float RareWord = -15;

    private static readonly string[] CuesBefore = ["叫", "姓", "叫做", "我是", "名字是", "朋友", "同学", "亲爱的"];
    private static readonly string[] Titles = ["先生", "小姐", "太太", "女士", "老师", "同学", "教授", "医生", "经理", "老板", "敬上"];

    private readonly KeyTable<float> surnames = new(file, SurnamesSection);
    private readonly KeyTable<float> given = new(file, GivenSection);

    public static PersonalNames Open(ModelFolder folder) => new(folder.Map(FileName), folder.Part<WordModel>());

    public bool IsName(AnalysedSentence sentence, int at) => OddsAt(sentence, at) > 0;

    /// <summary>The natural logarithm of the odds that the character is a part of a person's name.</summary>
    public float OddsAt(AnalysedSentence sentence, int at)
    {
        var best = NoName;
        for (var start = Math.Max(at - LongestName + 1, 0); start <= at; start++)
        {
            if (surnames.TryGet(Key.Of(sentence.Folded[start]), out var surname) && sentence.IsWordBoundary(start))
            {
                for (var end = at + 1; end <= Math.Min(start + LongestName, sentence.Length); end++)
                {
                    best = Math.Max(best, Odds(sentence, start, end, surname));
                }
            }
        }

        return best;
    }

    private float Odds(AnalysedSentence sentence, int start, int end, float surname)
    {
        var folded = sentence.Folded;
        var cued = Array.Exists(CuesBefore, cue => folded.AsSpan(..start).EndsWith(cue))
            || Array.Exists(Titles, title => folded.AsSpan(end..).StartsWith(title));
        if (!Han.All(folded.AsSpan(start..end)) || !(cued || (end > start + 1 && sentence.IsWordBoundary(end))))
        {
            return NoName;
        }

        var asName = Prior + (cued ? Cue : 0) + surname;
        for (var at = start + 1; at < end; at++)
        {
            asName += given.TryGet(Key.Of(folded[at]), out var share) ? share : RareInGivenNames;
        }

        return asName - AsWords(folded.AsSpan(start..end));
    }

    private float AsWords(ReadOnlySpan<char> text)
    {
        var best = text.IsEmpty ? 0 : float.MinValue;
        for (var length = 1; length <= text.Length; length++)
        {
            if ((words.LogFrequency(text[..length]) ?? (length == 1 ? RareWord : null)) is { } first)
            {
                best = Math.Max(best, first + AsWords(text[length..]));
            }
        }

        return best;
    }
}
