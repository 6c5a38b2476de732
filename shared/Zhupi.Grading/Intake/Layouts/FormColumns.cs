using System.Text.RegularExpressions;
using Zhupi.Grading.Intake.Tables;
using Zhupi.Grading.Intake.Values;

namespace Zhupi.Grading.Intake.Layouts;

/// <summary>What a <see cref="Layout"/> says of the columns of one table.</summary>
internal sealed class FormColumns(Layout layout, List<string> keys)
{
    public IEnumerable<(Field Field, IEnumerable<int> Columns)> Columns =>
        layout.Columns.Select(known => (known.Field, known.Headers.SelectMany(Matching)));

    /// <summary>The columns that essays can be in; null if the layout does not say.</summary>
    public IReadOnlyList<int>? Answers => layout.Answer is null ? null : [.. Matching(layout.Answer)];

    public static FormColumns? Recognise(IReadOnlyList<string> headers, Normalizer normalizer)
    {
        var keys = headers.Count < 2 ? [] : headers.Select(header => normalizer.Key(Clipping.Start(header, HeaderNames.Longest))).ToList();
        var found = Layout.All.FirstOrDefault(layout => layout.Marks.Count > 0 && layout.Marks.All(mark => keys.Exists(mark.IsMatch)));
        return found is null ? null : new FormColumns(found, keys);
    }

    /// <summary>The column that holds the question to which a column is the answer.</summary>
    public int? QuestionOf(int answer) => layout is { Answer: { } answers, Question: { } questions } && answer < keys.Count
        ? Matching(questions).Cast<int?>().FirstOrDefault(column => NumberOf(questions, column!.Value) == NumberOf(answers, answer))
        : null;

    private IEnumerable<int> Matching(Regex header) => Enumerable.Range(0, keys.Count).Where(column => header.IsMatch(keys[column]));

    private string NumberOf(Regex header, int column) => header.Match(keys[column]).Groups["n"].Value;
}
