using Zhupi.Checking;
using Zhupi.Checking.Marking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;
using Zhupi.Training.Corpora;
using Zhupi.Training.Published.Grammar;

namespace Zhupi.Training.Tests.Published.Grammar;

public class BalancedDevSetTests
{
    private static readonly MarkedText TwoErrors =
        Row("他是很忙，會一定遲到。", new(ErrorType.Redundant, 1, 2, ""), new(ErrorType.Order, 5, 8, "一定會"));

    [Fact]
    public void Each_error_stands_alone_in_its_row_and_has_a_correct_partner() => Assert.Equal(
        ["他是很忙，一定會遲到。Redundant 是", "他很忙，會一定遲到。Order 會一定", "他很忙，一定會遲到。", "他很忙，一定會遲到。"],
        Units("grammar-a", TwoErrors));

    [Fact]
    public void A_commoner_type_is_cut_down_to_the_rarest() =>
        Assert.Equal(Units("grammar-a", TwoErrors), Units("grammar-a", TwoErrors, Row("我是很累。", new Edit(ErrorType.Redundant, 1, 2, ""))));

    [Fact]
    public void Rows_that_cannot_be_made_correct_are_left_out()
    {
        Assert.Empty(Units("spelling-a", TwoErrors));
        Assert.Empty(Units("grammar-a", Row("我累。", new Edit(ErrorType.Missing, 1, 1, null))));
        Assert.Empty(Units("grammar-a", Row("會是一定來。", new(ErrorType.Order, 0, 4, "一定會是"), new(ErrorType.Redundant, 1, 2, ""))));
    }

    private static MarkedText Row(string text, params Edit[] edits) =>
        new("row", text, [.. edits.Select(edit => new Mark(edit))]) { Script = Script.Traditional };

    private static IEnumerable<string> Units(string file, params MarkedText[] rows) =>
        BalancedDevSet.Build([new MarkedFile(file, rows)], CheckerModel.Default.Folder.Part<CharacterTable>()).Units.Select(unit =>
            unit.Text + string.Concat(unit.Marks.Select(mark => $"{mark.Edit.Type} {unit.Text[mark.Edit.Start..mark.Edit.End]}")));
}
