using CsCheck;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Published.Spelling;
using Zhupi.Checking.Tests.Rules;

namespace Zhupi.Checking.Tests.Published;

public class PublishedSpellingTests
{
    public static TheoryData<CheckMethod> Methods => [CheckMethod.Hanspeller, CheckMethod.NgramSpelling, CheckMethod.NtouSpelling];

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_wrong_character_is_mended_in_the_writers_script(CheckMethod method)
    {
        Assert.Equal("我對電影很有興趣。", Mend(method, "我對電影很有性趣。"));
        Assert.Equal("我对电影很有兴趣。", Mend(method, "我对电影很有性趣。"));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Names_and_correct_text_are_left_alone(CheckMethod method)
    {
        const string Text = "我的同學叫王心平。我們明天一起去看電影。";

        Assert.Equal(Text, Mend(method, Text));
    }

    [Theory]
    [InlineData(CheckMethod.Hanspeller, "我根朋友一起去圖書管看書。", "我跟朋友一起去圖書館看書。")]
    [InlineData(CheckMethod.Hanspeller, "這是我得書。", "這是我的書。")]
    [InlineData(CheckMethod.NtouSpelling, "這個學生从韓國來馬？", "這個學生從韓國來嗎？")]
    [InlineData(CheckMethod.NtouSpelling, "這是我得書。", "這是我的書。")]
    public void A_method_mends_what_its_paper_describes(CheckMethod method, string text, string mended) =>
        Assert.Equal(mended, Mend(method, text));

    [Fact]
    public void The_beam_keeps_a_swap_beside_another_edit()
    {
        var sentence = Sentences.Of("我門去看光觀景點");

        var corrections = Sentences.Model.Part<CorrectionBeam>().Search(sentence, new Passage(0, sentence.Length));

        Assert.Contains(corrections, correction => correction.Folded == "我们去看观光景点");
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Any_text_gives_findings_that_replace_as_many_characters(CheckMethod method)
    {
        var checker = new Checker(CheckerModel.Default, new CheckerOptions { Method = method });
        var pieces = Gen.OneOfConst("我", "門", "高心", "的", "得", "王", "馬", "？", "，", "。", " ", "\n", "😀", "𠮷", "A", "7", "从", "也是", "“", "㐀");

        pieces.Array[0, 12].Select(string.Concat).Sample(
            text => checker.Check(text).Findings.All(finding => finding.Confidence is > 0 and <= 1 && finding.Suggestions is [var fix]
                && fix != finding.Original && fix.Length == Sentences.Of(finding.Original).Length),
            seed: "0N0XIzNsQ0O2",
            iter: 100,
            threads: 1);
    }

    private static string Mend(CheckMethod method, string text) =>
        new Checker(CheckerModel.Default, new CheckerOptions { Method = method }).Check(text).Findings.Reverse()
            .Aggregate(text, (mended, finding) =>
                mended.Remove(finding.Offset, finding.Length).Insert(finding.Offset, finding.Suggestions[0]));
}
