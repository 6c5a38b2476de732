using Zhupi.Checking;
using Zhupi.Checking.Evaluation;
using Zhupi.Checking.Marking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Training.Corpora;
using Zhupi.Training.Tuning;

namespace Zhupi.Training.Published.Grammar;

/// <summary>Dev data with the make-up of the CGED 2015 test: half is correct, and half has one error, of the four types equally.</summary>
internal static class BalancedDevSet
{
    /// <summary>From the rows in which every error is marked, so that a corrected row is correct.</summary>
    public static DevSet Build(IEnumerable<MarkedFile> files, CharacterTable characters)
    {
        var types = files
            .SelectMany(file => file.Texts
                .Where(row => file.CoverageIn(row.Script ?? characters.ScriptOf(row.Text)) == Coverage.Everything))
            .Where(CanBeCorrected)
            .SelectMany(WithOneError)
            .GroupBy(unit => unit.Marks[0].Edit.Type, (_, units) => units.ToList())
            .ToList();
        var each = types.Select(units => units.Count).DefaultIfEmpty().Min();
        var faulty = types.SelectMany(units => Enumerable.Range(0, each).Select(index => units[index * units.Count / each])).ToList();

        // Rows without a mark are shorter, so a method could tell them by length alone.
        var correct = faulty.Select(unit => unit with { Text = unit.Marks[0].Edit.ApplyTo(unit.Text), Marks = [] });
        return new DevSet(BakeOff.CgedOne, [.. faulty, .. correct]);
    }

    private static bool CanBeCorrected(MarkedText row) =>
        row.Marks.All(mark => mark.Edit.Replacement is not null)
        && row.Marks.Zip(row.Marks.Skip(1)).All(pair => pair.First.Edit.End <= pair.Second.Edit.Start);

    // Few rows have an error of order and no other, so each error is taken with the rest of its row corrected.
    private static IEnumerable<MarkedText> WithOneError(MarkedText row) =>
        from kept in row.Marks.Index()
        let edit = kept.Item.Edit
        where edit.Type != ErrorType.Spelling
        let shift = row.Marks.Take(kept.Index).Sum(mark => mark.Edit.Replacement!.Length - mark.Edit.Length)
        let others = row.Marks.Where((_, index) => index != kept.Index)
        select row with
        {
            Text = others.Reverse().Aggregate(row.Text, (text, mark) => mark.Edit.ApplyTo(text)),
            Marks = [kept.Item with { Edit = edit with { Start = edit.Start + shift, End = edit.End + shift } }],
            Corrected = null,
        };
}
