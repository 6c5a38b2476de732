using Zhupi.Checking.Evaluation;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Tests.Evaluation;

public class BakeOffFileTests
{
    [Fact]
    public void An_input_keeps_its_texts_as_they_are() => Assert.Equal(
        [new("A-1", " 你好。"), new("B_2x1", "好\t好"), new("003", "再見"), new("4", "")],
        BakeOffInput.Parse("\uFEFF(pid=A-1)\t 你好。\r\n\r\n(sid=B_2x1)\t好\t好\n(NID=003) 再見\n(sid=4)\n", "input"));

    [Theory]
    [InlineData("(pid=1)\t好\n\n你好", "input, line 3: expected (pid=ID)")]
    [InlineData(" \n", "input is empty")]
    public void A_faulty_input_is_refused_with_its_line(string content, string message) => Assert.StartsWith(
        message, Assert.Throws<InvalidDataException>(() => BakeOffInput.Parse(content, "input")).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("a, 0\nb, 3, 興, 9, 們", "sighan")]
    [InlineData("a, 0", "sighan")]
    [InlineData("a, correct\nb, Missing", "cged-one")]
    [InlineData("a, correct\nb, 3, 4, Disorder", "cged-one")]
    [InlineData("a, 1, 1, Missing\na, 3, 4, Disorder", "cged")]
    [InlineData("a, correct\nb, 3, 4, W", "cged")]
    [InlineData("a,\tcorrect,\r\nb,\t3,\t4,\tS,\t理解, 了解", "cged")]
    public void The_task_is_told_from_the_truths_form(string truth, string task) =>
        Assert.Equal(task, BakeOffAnswers.Parse(truth, "truth").Task.ToId());

    [Theory]
    [InlineData("a, 0\nb, correct", "truth, line 2: the file mixes")]
    [InlineData("a, 0\nb, three, 興", "truth, line 2: \"three\" is not a position")]
    [InlineData("a, 3, 4, X", "truth, line 1: expected")]
    [InlineData("a", "truth, line 1: expected")]
    public void A_faulty_truth_is_refused_with_its_line(string truth, string message) => Assert.StartsWith(
        message, Assert.Throws<InvalidDataException>(() => BakeOffAnswers.Parse(truth, "truth")).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("😀我很高心。", 5, "兴", 4, 5)]
    [InlineData("他跑的很快。", 2, "得", 3, 3)]
    public void A_misspelling_in_simplified_text_is_an_S_over_its_word(string text, int at, string right, int first, int last) =>
        Assert.Equal(
            [new(first, last, "S")],
            BakeOffError.Of(BakeOff.Cged, text, Script.Simplified, [new Edit(ErrorType.Spelling, at, at + 1, right)]));

    [Theory]
    [InlineData("a, 0\nb, 9, 們, 3, 興\n")]
    [InlineData("a, correct\nb, 7, 7, M\nb, 1, 2, R\n")]
    public void Answers_are_written_as_they_are_read(string content)
    {
        var (task, units) = BakeOffAnswers.Parse(content, "answers");

        Assert.Equal(content, string.Concat(units.Select(unit => BakeOffAnswers.Format(task, unit.Key, unit.Value))));
    }
}
