using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Training.Corpora;

namespace Zhupi.Training.Neural;

/// <summary>Writes sentences as the three tables of 16-bit numbers that trainer/examples.py reads.</summary>
internal sealed class ExampleWriter(string pathStem, Vocabulary vocabulary) : IDisposable
{
    private readonly BinaryWriter sentences = new(File.Create(pathStem + ".sentences"));
    private readonly BinaryWriter positions = new(File.Create(pathStem + ".positions"));
    private readonly BinaryWriter edits = new(File.Create(pathStem + ".edits"));

    /// <param name="repairs">With folded replacements.</param>
    public void Write(Word[] words, IReadOnlyList<Edit> repairs, int style, Coverage coverage, int fold)
    {
        WriteRow(sentences, words[^1].End, repairs.Count, style, (int)coverage, fold);
        foreach (var word in words)
        {
            var filler = word.Text.Length > 1 ? vocabulary.FillerOf(word.Text) : Vocabulary.Absent;
            for (var at = word.Start; at < word.End; at++)
            {
                WriteRow(
                    positions, vocabulary.SymbolOf(word.Text[at - word.Start]), vocabulary.ShapeOf(word, at), at - word.Start,
                    word.End - at, filler);
            }
        }

        foreach (var edit in repairs)
        {
            var filler = edit.Replacement is null || edit.Type == ErrorType.Order
                ? Vocabulary.Absent
                : vocabulary.FillerOf(edit.Replacement);
            WriteRow(edits, (int)edit.Type, edit.Start, edit.End, filler);
        }
    }

    public void Dispose()
    {
        sentences.Dispose();
        positions.Dispose();
        edits.Dispose();
    }

    public static void WriteRow(BinaryWriter table, params ReadOnlySpan<int> cells)
    {
        foreach (var cell in cells)
        {
            table.Write(checked((short)cell));
        }
    }
}
