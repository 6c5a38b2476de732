using System.Buffers;
using System.Text.RegularExpressions;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Analysing;

/// <summary>Tells a line break that only wraps a paragraph from one that ends a paragraph, title, greeting or signature.</summary>
internal sealed partial class LineWraps(ModelFolder model)
{
    // Lines as long as the longest, give or take a mark that may not start a line, were cut by a margin and not by the writer.
    private const int NarrowestMargin = 8;
    private const int Raggedness = 2;

    // A line that had room for so many more characters looks like a title.
    private const int RoomToSpare = 15;

    // Natural logarithms of the odds of a wrap, before the words on either side are read.
    private const float AtMargin = 12;
    private const float InProse = 6;
    private const float InFirstClause = -1;
    private const float AtTitleOrSignature = -5;

    private static readonly SearchValues<char> Marks = SearchValues.Create("，。！？；：、…");

    private readonly CharacterTable characters = model.Part<CharacterTable>();
    private readonly NativeCharacterModel native = model.Part<NativeCharacterModel>();

    /// <summary>The offsets at which a line starts that goes on from the line before.</summary>
    public HashSet<int> Find(string text)
    {
        var lines = VisibleText.Lines(text);
        var folded = lines.ConvertAll(line => characters.Fold(line.Text, Script.Traditional));
        var margin = MarginOf(folded);
        var (wraps, isProse) = (new HashSet<int>(), false);
        for (var index = 1; index < lines.Count; index++)
        {
            var (line, next, start) = (folded[index - 1], folded[index], lines[index].Offsets[0]);
            isProse |= line.AsSpan().ContainsAny(Marks);
            var isLast = index + 1 == lines.Count;
            var odds = line.Length >= margin ? AtMargin
                : !next.AsSpan().ContainsAny(Marks) && (isLast || next.Length < margin) ? AtTitleOrSignature
                : isProse ? InProse
                : next.Length >= line.Length + RoomToSpare ? AtTitleOrSignature
                : InFirstClause;
            if (!ParagraphGap().IsMatch(text.AsSpan(lines[index - 1].Offsets[^1]..start)) && GoesOn(line, next, odds))
            {
                wraps.Add(start);
            }
            else
            {
                isProse = false;
            }
        }

        return wraps;
    }

    // One long line shows no margin, and nor do lines that each end where a sentence does.
    private static int MarginOf(List<string> lines)
    {
        var margin = lines.Select(line => line.Length).DefaultIfEmpty().Max() - Raggedness;
        var full = lines.FindAll(line => line.Length >= margin);
        return margin >= NarrowestMargin - Raggedness && full.Count > 1 && full.Exists(line => StopInside().IsMatch(line))
            && full.Count(line => !SentenceEnd().IsMatch(line)) * 2 > full.Count ? margin : int.MaxValue;
    }

    private bool GoesOn(string line, string next, float odds) =>
        !ListItem().IsMatch(next) && (Marks.Contains(next[0]) || (!IsFormula(line, next, odds) && line[^1] switch
        {
            _ when SentenceEnd().IsMatch(line) => odds == AtMargin,
            '：' => odds == AtMargin || next[0] == '“',
            '，' or '、' or '；' => odds == AtMargin || next.AsSpan().ContainsAny(Marks),
            _ => Han.Any(line) && Han.Any(next) && odds + GainOfJoining(line, next) > 0,
        }));

    private static bool IsFormula(string line, string next, float odds) =>
        odds != AtMargin && (Formula().IsMatch(line) || OpensWithFormula().IsMatch(next));

    // Over two sentences, the first with the full stop that it would have in running text.
    private float GainOfJoining(string line, string next) =>
        native.Score(line + next, line.Length, line.Length).LogProbability
        - native.Score(line, line.Length, line.Length, "。").LogProbability - native.Score(next, 0, 0).LogProbability;

    // A blank line, a paragraph separator, or the indent of a Chinese paragraph.
    [GeneratedRegex(@"(?:\r\n|\n|\r(?!\n))\s*[\r\n]|\u2029|\u3000$")]
    private static partial Regex ParagraphGap();

    // These read folded text, in which every digit is 0 and every quote is “.
    [GeneratedRegex("[。！？…～][“）]*$")]
    private static partial Regex SentenceEnd();

    [GeneratedRegex("[，。！？].")]
    private static partial Regex StopInside();

    [GeneratedRegex("^(?:0{1,2}[。、）]|（0{1,2}）|[一二三四五六七八九十]、|[-*•·●#])")]
    private static partial Regex ListItem();

    [GeneratedRegex("^(?:(?:亲爱|敬爱|尊敬)的.{1,6}|.{0,6}(?:你好|您好|们好|大家好)，?|.{0,4}(?:老师|先生|小姐|同学)，|此致)$|(?:^|[。！])祝[你您好]?$")]
    private static partial Regex Formula();

    [GeneratedRegex("^(?:(?:亲爱|敬爱|尊敬)的|[你您]们?好[，。！]|大家好[，。！]|祝[你您好]?$|此致$)")]
    private static partial Regex OpensWithFormula();
}
