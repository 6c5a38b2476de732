using System.Buffers;
using Zhupi.Checking.Text;

namespace Zhupi.Grading.Intake.Tables;

/// <summary>Finds the columns of essays by what is in them, where no header says.</summary>
internal static class EssayColumnFinder
{
    /// <summary>Enough to come upon a question that few chose to answer.</summary>
    public const int SampleRows = 2_000;

    private const int FewestCharacters = 10;

    private static readonly SearchValues<char> Pauses = SearchValues.Create("，,.！!？?");

    /// <summary>The columns, among the candidates, in which most of what is written is running Chinese text.</summary>
    public static List<int> Find(IEnumerable<int> candidates, IEnumerable<Row> rows)
    {
        var columns = candidates.ToDictionary(column => column, _ => new Contents());
        foreach (var row in rows.Take(SampleRows))
        {
            foreach (var (column, cell) in row.Cells.Index())
            {
                columns.GetValueOrDefault(column)?.Add(cell);
            }
        }

        // A question is repeated in every row, and a choice among sentences is short. Either counts only if there is nothing better.
        var prose = columns.Where(column => column.Value.IsProse).ToList();
        var varied = prose.FindAll(column => !column.Value.IsConstant && column.Value.Longest >= FewestCharacters);
        return [.. (varied.Count > 0 ? varied : prose).Select(column => column.Key).Order()];
    }

    public static bool IsEssay(string cell)
    {
        var chinese = cell.Count(Han.Is);
        var isRunningText = Row.IsProse(cell) || (chinese >= FewestCharacters && cell.AsSpan().ContainsAny(Pauses));
        return isRunningText && chinese >= cell.Count(char.IsAsciiLetterOrDigit) / 2;
    }

    /// <summary>Blank, or the dash or word that a site writes for a question which was not answered.</summary>
    public static bool IsUnanswered(string cell) => Row.IsBlankCell(cell) || cell.Trim() is "-" or "(空)" or "(跳过)";

    private sealed class Contents
    {
        private int filled;
        private int essays;
        private string? first;
        private bool varies;

        public int Longest { get; private set; }

        public bool IsProse => essays > 0 && 2 * essays >= filled;

        public bool IsConstant => filled > 1 && !varies;

        public void Add(string cell)
        {
            if (!IsUnanswered(cell))
            {
                (filled, essays, Longest) = (filled + 1, essays + (IsEssay(cell) ? 1 : 0), Math.Max(Longest, cell.Length));
                varies |= (first ??= cell) != cell;
            }
        }
    }
}
