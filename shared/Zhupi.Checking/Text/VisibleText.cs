using System.Buffers;
using System.Text;

namespace Zhupi.Checking.Text;

/// <summary>The visible characters of a line, and where each stands in the text.</summary>
internal sealed record VisibleLine(string Text, IReadOnlyList<int> Offsets);

/// <summary>Reads a text as a person does: past spaces and notes of pinyin, and with a radical as the character it looks like.</summary>
internal static class VisibleText
{
    private static readonly SearchValues<char> LineBreaks = SearchValues.Create("\n\r\v\f\u0085\u2028\u2029");

    /// <summary>The UTF-16 units that count, each with its offset.</summary>
    public static IEnumerable<(int Offset, char Character)> Read(string text, TextSpan span) =>
        ReadPastNotes(text, span).Where(unit => !Han.IsInvisible(unit.Character));

    /// <summary>The lines that show anything.</summary>
    public static List<VisibleLine> Lines(string text)
    {
        var (lines, line, offsets) = (new List<VisibleLine>(), new StringBuilder(), new List<int>());
        foreach (var (offset, character) in ReadPastNotes(text, new TextSpan(0, text.Length)).Append((text.Length, '\n')))
        {
            if (!Han.IsInvisible(character))
            {
                line.Append(character);
                offsets.Add(offset);
            }
            else if (LineBreaks.Contains(character) && line.Length > 0)
            {
                lines.Add(new VisibleLine(line.ToString(), offsets));
                (line, offsets) = (line.Clear(), []);
            }
        }

        return lines;
    }

    /// <summary>A part of a sentence as a message or a suggestion quotes it: on one line, without notes, in ordinary characters.</summary>
    public static string Quote(string text) => string.Concat(
        ReadPastNotes(text, new TextSpan(0, text.Length)).Select(unit => unit.Character).Where(unit => !LineBreaks.Contains(unit)));

    private static IEnumerable<(int Offset, char Character)> ReadPastNotes(string text, TextSpan span)
    {
        var followsChinese = false;
        for (var offset = span.Offset; offset < span.End;)
        {
            if (PinyinNotes.Measure(text.AsSpan(offset..span.End), followsChinese) is var note and > 0)
            {
                offset += note;
                continue;
            }

            var isPair = char.IsSurrogatePair(text, offset);
            var unified = CompatibilityCharacters.Unify(isPair ? char.ConvertToUtf32(text, offset) : text[offset]);
            var character = unified ?? text[offset];
            yield return (offset, character);
            followsChinese = Han.IsInvisible(character) ? followsChinese : Han.Is(character);
            offset += isPair && unified is not null ? 2 : 1;
        }
    }
}
