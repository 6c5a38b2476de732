using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Tests.Intake;

public class ValueTests
{
    [Theory]
    [InlineData("B1", "b1|Ｂ１|B1+|B 1|B1.2|B1-|CEFR B1|B1級|進階級|进阶|B1（進階級）|TOCFL Level 3|HSK3|HSK 三级|HSK-3|HSK 5 (B1)")]
    [InlineData("A1", "入門級|HSK 1")]
    [InlineData("C2", "精通級|HSK6|HSK 7-9|hsk 8")]
    [InlineData(null, "3|B|B3|B12|A2/B1|A1-07|Pre-A1|below B1|進階高階級|中級|HSK 10|Band B")]
    public void Levels_are_read_or_left_alone(string? level, string spellings) =>
        Assert.All(spellings.Split('|'), spelling => Assert.Equal(level, Batch.Context().Levels.Read(spelling)));

    [Fact]
    public void A_bare_number_takes_its_scale_from_the_header() =>
        Assert.Equal("B2", Batch.Read("a.csv", "HSK 等级,作文\n4,好").Clean.Single().Level);

    [Theory]
    [InlineData("Japanese", "japanese|ja|JPN|ja-JP|日語|日语|日文|日本語|日語/英語|日语、韩语|Japanese and English|日語和英語")]
    [InlineData("Korean", "ko|韓國語|朝鲜语|한국어")]
    [InlineData("Cantonese", "廣東話|粤语|Chinese (Cantonese)")]
    [InlineData("English", "English (US)|en_GB|英文")]
    [InlineData("Klingon", "klingon|Klingon, English")]
    public void A_language_has_one_name(string name, string spellings) =>
        Assert.All(spellings.Split('|'), spelling => Assert.Equal(name, Batch.Context().Languages.Read(spelling)));

    [Theory]
    [InlineData("2026-03-05", "2026/3/5|2026.03.05|20260305|２０２６年３月５日|二〇二六年三月五日|2026년 3월 5일|2026. 3. 5.|2026年3月5日 星期四")]
    [InlineData("2026-03-05", "民國115年3月5日|115/03/05|1150305|令和8年3月5日|R8.3.5|46086|46086.75|1772668800000")]
    [InlineData("2026-03-05", "2026-03-05T23:30:00+08:00|2026/3/5 下午 2:30:00|2026/3/5(木)|5.3.2026")]
    [InlineData("2026-03-05", "5-Mar-26|March 5th, 2026|Thursday, March 5, 2026")]
    [InlineData("2026-03-25", "25/3/2026|3/25/2026|3/25/26|二〇二六年三月二十五日")]
    [InlineData("2026-03-01", "2026年3月|2026-03|202603|115年3月|Mar 2026")]
    [InlineData("2010-10-01", "民國九十九年十月")]
    [InlineData(null, "3/5/2026|26/03/05|2026/2/30|3月5日|Mar-26|115|7|spring")]
    public void Dates_are_read_or_left_alone(string? date, string spellings) =>
        Assert.All(spellings.Split('|'), spelling =>
            Assert.Equal(date, Batch.Context().Dates.Read(spelling).Resolve(DateOrder.Unstated)?.ToString("O")));

    [Theory]
    [InlineData("25/3/2026", null, 5)]
    [InlineData("3/25/2026", null, 3)]
    [InlineData("4/5/2026", "day-first", 5)]
    [InlineData("4/5/2026", null, null)]
    public void An_ambiguous_date_follows_its_column_or_the_user(string later, string? order, int? month)
    {
        var batch = Batch.Read("a.csv", $"date,text\n3/5/2026,一\n{later},二\n", IntakeSettings.Parse(dates: order));

        Assert.Equal((month, 2), (batch.Essays[0].Date?.Month, batch.Essays.Count));
        Assert.Equal(month is null, batch.Warnings.Exists(warning => warning.Reason.Contains("--dates", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("Nguye\u0302\u0303n Vie\u0323\u0302t", "Nguyễn Việt")]
    [InlineData("\u1100\u1175\u11B7\u1109\u116E", "김수")]
    [InlineData("こ\u3099とう", "ごとう")]
    public void A_name_that_macOS_took_apart_is_the_same_learner(string decomposed, string learner) =>
        Assert.Equal(learner, Batch.Read($"{decomposed}.txt", "好").Clean.Single().LearnerId);

    [Fact]
    public void An_unreadable_level_or_date_does_not_cost_the_essay()
    {
        var batch = Batch.Read("a.csv", "level,date,l1,text\nZ9,someday,/,一\nN/A,-,未知,二");

        Assert.All(batch.Essays, essay => Assert.Equal((Essay.Unknown, Essay.Unknown, null), (essay.Level, essay.L1, essay.Date)));
        Assert.Equal(["一", "二"], batch.Texts);
        Assert.Equal([2, 2], batch.Warnings.Select(warning => warning.Row));
    }
}
