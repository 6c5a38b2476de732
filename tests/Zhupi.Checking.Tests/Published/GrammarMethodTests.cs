using CsCheck;
using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Checking.Published.Grammar.Ntou;
using Zhupi.Checking.Published.Grammar.WordOrder;
using Zhupi.Checking.Tests.Rules;

namespace Zhupi.Checking.Tests.Published;

public class GrammarMethodTests
{
    [Theory]
    [InlineData(CheckMethod.Crf, "我決定了去找他。", ErrorType.Redundant, "我決定去找他。")]
    [InlineData(CheckMethod.Knged, "來了一個公車。", ErrorType.Selection, "來了一輛公車。")]
    [InlineData(CheckMethod.Knged, "这是我最喜欢地方。", ErrorType.Missing, "这是我最喜欢的地方。")]
    [InlineData(CheckMethod.NtouGrammar, "這是一個很重要問題。", ErrorType.Missing, "這是一個很重要的問題。")]
    [InlineData(CheckMethod.NtouGrammar, "我的妹妹是很漂亮。", ErrorType.Redundant, "我的妹妹很漂亮。")]
    [InlineData(CheckMethod.NtouGrammar, "我明天會一定去看你。", ErrorType.Order, "我明天一定會去看你。")]
    [InlineData(CheckMethod.WordOrder, "我覺得應該我們先去吃飯。", ErrorType.Order, "我覺得我們應該先去吃飯。")]
    [InlineData(CheckMethod.WordOrder, "我想吃饭跟你一起。", ErrorType.Order, "我想跟你一起吃饭。")]
    public void A_method_finds_a_typical_error(CheckMethod method, string text, ErrorType type, string corrected)
    {
        var finding = Check(method, text).MaxBy(finding => finding.Confidence)!;

        Assert.Equal(type, finding.Type);
        Assert.Equal(corrected, text.Remove(finding.Offset, finding.Length).Insert(finding.Offset, finding.Suggestions[0]));
    }

    [Fact]
    public void Knged_puts_a_wrong_word_before_a_wrong_order_and_that_before_a_redundant_word() => Assert.Equal(
        [ErrorType.Selection, ErrorType.Order, ErrorType.Redundant],
        Check(CheckMethod.Knged, "我沒買了票，我們都也看到一個公車。")
            .OrderByDescending(finding => finding.Confidence).Take(3).Select(finding => finding.Type));

    [Theory]
    [InlineData("我很想到跟你見面", ErrorType.Redundant, 3, "", "Selection 想到>想")]
    [InlineData("我真很怕", ErrorType.Missing, 2, "的", "Selection 真>真的")]
    [InlineData("他是真很好的人", ErrorType.Redundant, 2, "", "Redundant 真>")]
    [InlineData("我朋友來了", ErrorType.Missing, 1, "的", "Missing >的")]
    public void Ntou_retypes_an_edit_inside_a_word_as_a_selection(string text, ErrorType type, int at, string added, string expected)
    {
        var edit = NtouGrammarMethod.Retyped(Sentences.Of(text), new Edit(type, at, at + 1 - added.Length, added));

        Assert.Equal(expected, $"{edit.Type} {text[edit.Start..edit.End]}>{edit.Replacement}");
    }

    [Theory]
    [InlineData("這是一個很重要的問題。")]
    [InlineData("我明天一定會去看你。")]
    [InlineData("哈哈哈哈！")]
    public void Ntou_leaves_a_fluent_sentence_alone(string text) => Assert.Empty(Check(CheckMethod.NtouGrammar, text));

    [Fact]
    public void The_parser_finds_a_subject_an_adverbial_and_an_object()
    {
        var arcs = Sentences.Model.Part<DependencyParser>().Parse(new Tokens(Sentences.Of("他們非常喜歡音樂").Words));

        Assert.Equal([new(2, Relation.Subject), new(2, Relation.Adverbial), new(4, Relation.Other), new Arc(2, Relation.Object)], arcs);
    }

    [Fact]
    public void Every_method_keeps_its_edits_within_any_text()
    {
        string[] pieces = ["我", "了", "的", "一個", "公車", "也", "都", "跟", "見面", "，", "。", "「", "𠮷", "😀", " ", "A", "7", "\uD800", "\n"];
        Gen.OneOfConst(pieces).Array[1, 24].Select(parts => string.Concat(parts)).Sample(
            text => new[] { CheckMethod.Crf, CheckMethod.NtouGrammar, CheckMethod.Knged, CheckMethod.WordOrder }.SelectMany(method => Check(method, text))
                .All(finding => finding.Original == text.Substring(finding.Offset, finding.Length) && finding.Confidence is >= 0 and <= 1),
            seed: "0N0XIzNsQ0O2",
            iter: 300,
            threads: 1);
    }

    private static IReadOnlyList<Finding> Check(CheckMethod method, string text) =>
        new Checker(CheckerModel.Default, new CheckerOptions { Method = method }).Check(text).Findings;
}
