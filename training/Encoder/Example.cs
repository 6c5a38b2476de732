using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Text;
using Zhupi.Training.Corpora;
using Zhupi.Training.Injection;

namespace Zhupi.Training.Encoder;

/// <summary>Folded text for the encoder to learn from, with the edits that mend it.</summary>
/// <param name="Style">Whose way of marking the edits follow.</param>
internal sealed record Example(string Text, IReadOnlyList<Edit> Repairs, int Style, Coverage Coverage)
{
    /// <summary>The markers of Simplified text mark a misspelling as a wrong word.</summary>
    public bool MarksMisspeltWords => Style == MarkingStyle.Of(Script.Simplified);

    /// <summary>Consecutive sentences as one passage.</summary>
    public static Example Join(IEnumerable<Example> sentences) => sentences.Aggregate((before, next) => new Example(
        before.Text + next.Text,
        [.. before.Repairs, .. next.Repairs.Select(edit => edit.Shifted(before.Text.Length))],
        before.Style,
        before.Coverage & next.Coverage));

    /// <summary>The same with more misspellings, clear of its marks.</summary>
    public Example Misspelt(Misspeller misspeller, double density)
    {
        var (words, text, repairs) = (Segmenter.Cut(Text), Text, Repairs.ToList());
        foreach (var mistake in misspeller.Draw(words, density))
        {
            var word = Array.Find(words, word => word.End > mistake.Start);
            var wrongWord = new Edit(ErrorType.Selection, word.Start, word.End, word.Text);
            if (!Repairs.Any(wrongWord.Touches))
            {
                text = mistake.ApplyTo(text);
                repairs.Add(mistake with { Replacement = Text[mistake.Start..mistake.End] });
                repairs.AddRange(MarksMisspeltWords ? [wrongWord] : []);
            }
        }

        return this with { Text = text, Repairs = repairs };
    }
}
