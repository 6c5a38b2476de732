using Zhupi.Checking.Text;
using Zhupi.Grading.Intake.Naming;
using Zhupi.Grading.Intake.Values;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Tables;

/// <summary>Tells who wrote a row: by an id, or failing that by an e-mail address, a name or a seat.</summary>
internal static class LearnerColumns
{
    private static readonly Field[] Identifying =
        [Field.LearnerId, Field.LearnerName, Field.FamilyName, Field.GivenName, Field.Email, Field.Seat];

    public static void Describe(RawEssay essay, Row row, Header header, Normalizer normalizer)
    {
        var named = ReadAll(Field.LearnerName).ToList();
        var name = FullName(
            named.Find(cell => !NameKinds.IsCode(cell.Value)) ?? named.FirstOrDefault(), Read(Field.FamilyName), Read(Field.GivenName));
        var email = Read(Field.Email) is { } typed ? typed with { Value = typed.Value.ToLowerInvariant() } : null;
        essay[Field.Email] = email?.Value ?? "";

        // A column headed "Student" holds ids as often as names. What is no address may be "anonymous" in another language.
        var (idForName, realName) = name is not null && NameKinds.IsCode(name.Value) ? (name, null) : ((Cell?)null, name);
        var address = email?.Value.Contains('@', StringComparison.Ordinal) == true ? email : null;
        var id = Read(Field.LearnerId) ?? idForName ?? named.Find(cell => NameKinds.IsCode(cell.Value))
            ?? address ?? realName ?? email ?? SeatInClass(Read(Field.Seat), Read(Field.Class));
        (essay[Field.LearnerId], essay[Field.LearnerName]) = (id?.Value ?? "", realName?.Value ?? "");
        if (id is not null)
        {
            essay.LearnerFrom = Message.Of("from.column", id.Headers);
        }
        else if (Identifying.Any(header.Has) || header.Names.Index().Any(column => MayHoldLearners(column.Index)))
        {
            essay.LearnerBasis = LearnerBasis.NotFoundInTable;
        }

        bool MayHoldLearners(int column) =>
            header.IsUnplaced(column) && !header.EssayColumns.Contains(column) && !Row.IsBlankCell(header.NameOf(column));

        Cell? Read(Field field) => ReadAll(field).FirstOrDefault();

        IEnumerable<Cell> ReadAll(Field field) => header.ColumnsOf(field)
            .Where(column => column < row.Cells.Count && !normalizer.IsAnonymous(row.Cells[column]))
            .Select(column => new Cell(row.Cells[column].Replace('\u00A0', ' ').Trim(), Clipping.Quote(header.LabelOf(column))));
    }

    // Every class has a seat 5.
    private static Cell? SeatInClass(Cell? seat, Cell? group) =>
        seat is null || group is null ? seat : new($"{group.Value}-{seat.Value}", $"{group.Headers} + {seat.Headers}");

    private static Cell? FullName(Cell? name, Cell? family, Cell? given)
    {
        // Beside a family name, 名字 is the given name.
        if (name is not null && (family is null || given is not null || name.Value.Contains(family.Value, StringComparison.Ordinal)))
        {
            return name;
        }

        given ??= name;
        return family is null || given is null ? family ?? given
            : Han.Any(family.Value) || family.Value[0] is >= '가' and <= '힣'
                ? new(family.Value + given.Value, $"{family.Headers} + {given.Headers}")
                : new($"{given.Value} {family.Value}", $"{given.Headers} + {family.Headers}");
    }

    private sealed record Cell(string Value, string Headers);
}
