using System.Globalization;
using Zhupi.Checking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Grading.Flags;
using static Zhupi.Grading.Tests.Flags.Screened;

namespace Zhupi.Grading.Tests.Flags;

public class FlagTests
{
    private static readonly string[] Families =
    [
        "我家有五個人，爸爸、媽媽、哥哥、妹妹和我。爸爸是醫生，媽媽是老師。哥哥在大學念書，妹妹還很小。我很愛我的家人。",
        "我的家在東京。爸爸在銀行工作，媽媽在家做飯。我有一個姐姐和一個弟弟，姐姐已經結婚了。週末全家人常常一起吃晚飯。",
        "我家一共有四口人：爸爸、媽媽、弟弟跟我。爸爸喜歡釣魚，媽媽喜歡唱歌，弟弟是高中生。雖然現在離家很遠，我每天都想念家人。",
        "我想介紹我的家人。我爸爸今年五十歲，是工程師；媽媽是護士。我沒有哥哥，只有兩個妹妹。我們家還養了一隻狗，大家都很疼牠。",
        "我的家庭很熱鬧，除了爸爸媽媽，爺爺奶奶也跟我們住。哥哥已經工作了，姐姐是大學生。放假的時候，家人會一起去公園走走。",
    ];

    [Fact]
    public void An_essay_about_something_else_is_off_topic_even_where_the_class_has_one_title() => Assert.Equal(
        ["trip"],
        Of(Families.Select((text, index) => Essay($"{index}", text, title: "我的家庭")).Append(Essay("trip", Trip, title: "我的家庭 ")))
            .Flags.Keys);

    [Theory]
    [InlineData(3, "我的家庭")]
    [InlineData(5, null)]
    public void Nothing_is_off_topic_among_too_few_essays_or_without_a_title(int others, string? title) => Assert.Empty(
        Of(Families.Take(others).Append(Trip).Select((text, index) => Essay($"{index}", text, title: title))).Flags);

    [Fact]
    public void Many_copies_of_one_text_do_not_set_the_topic()
    {
        var copies = Enumerable.Range(0, 40).Select(index => Trip + Own(index, 3));

        var screened = Of(Families.Concat(copies).Select((text, index) => Essay($"{index}", text, title: "我的家庭")));

        Assert.Equal(Enumerable.Range(5, 40).Select(index => $"{index}"), screened.With(FlagKind.OffTopic));
    }

    [Theory]
    [InlineData("A2", false)]
    [InlineData("B2", true)]
    [InlineData("unknown", false)]
    public void What_is_too_short_depends_on_the_level(string level, bool isShort) =>
        Assert.Equal(isShort, Of(Essay("a", Trip, level: level)).With(FlagKind.TooShort).Any());

    [Fact]
    public void One_sentence_twenty_times_is_repetitive_and_too_short()
    {
        var flags = Of(Essay("a", string.Concat(Enumerable.Repeat("我每天都很喜歡學中文。", 20)))).Flags["a"];

        Assert.Equal([FlagKind.Repetitive, FlagKind.TooShort], flags.Select(flag => flag.Kind));
        Assert.Equal((0.95, new FlaggedPassage(11, 208)), (flags[0].Share, flags[0].Passages!.Single()));
        Assert.Equal((10, 40), (flags[1].Characters, flags[1].Minimum));
    }

    [Theory]
    [InlineData("很好。很好。很好。很好。很好。很好。很好。", "很好。")]
    [InlineData("今天的天氣真好。我們去爬山。今天的天氣真好。他們去游泳。", "今天的天氣真好。我們去爬山。他們去游泳。")]
    [InlineData("我住在台灣師範大學附近，因為台灣師範大學很方便。", "我住在台灣師範大學附近，因為台灣師範大學很方便。")]
    [InlineData(
        "昨天晚上我和朋友去看了一場很好看的電影，然後回家。前天晚上我跟朋友去看了一部很好看的電影，然後睡覺。",
        "昨天晚上我和朋友去看了一場很好看的電影，然後回家。")]
    [InlineData("哈哈哈哈哈哈哈哈哈哈哈哈哈哈哈哈哈哈哈哈", "哈")]
    [InlineData("abc", "abc")]
    public void Repeats_are_removed_with_their_small_changes_and_a_recurring_term_is_kept(string text, string once) =>
        Assert.Equal(once, RepeatsOf(text).Remove());

    [Fact]
    public void Whatever_the_texts_passages_lie_in_order_inside_them_and_something_is_said_once()
    {
        var random = new Random(1);
        var texts = Enumerable.Range(0, 200)
            .Select(_ => "好" + string.Concat(random.GetItems(["好", "很好", "我們", "。", "\n", "𠮷", "\U0002F800"], random.Next(120)))).ToList();

        var screened = Of(texts.Select((text, index) => Essay($"{index}", text)));

        Assert.All(texts, text => Assert.Contains('好', RepeatsOf(text).Remove()));
        Assert.NotEmpty(screened.With(FlagKind.Repetitive));
        Assert.All(screened.Flags, essay => Assert.All(essay.Value, flag =>
        {
            int[] edges = [0, .. (flag.Passages ?? []).SelectMany(passage => new[] { passage.Offset, passage.Offset + passage.Length })];
            Assert.Equal(edges.Order(), edges);
            Assert.InRange(edges[^1], 0, texts[int.Parse(essay.Key, CultureInfo.InvariantCulture)].Length);
        }));
    }

    [Fact]
    public void Signatures_are_stored_so_their_hashes_never_change() =>
        Assert.Equal([4266754990u], ChineseText.ShinglesOf("我们学中文"));

    private static Repeats RepeatsOf(string text) => new(new ChineseText(text, CheckerModel.Default.Folder.Part<CharacterTable>()));
}
