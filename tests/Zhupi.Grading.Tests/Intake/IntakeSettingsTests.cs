using System.Text;
using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Tests.Intake;

public class IntakeSettingsTests
{
    [Fact]
    public void Settings_survive_blob_metadata()
    {
        var settings = IntakeSettings.Parse("Big5-HKSCS", ["learner-id=考號", "text=正文, 100%"], "Day-First");
        var metadata = settings.ToMetadata();

        Assert.All(metadata.Values, value => Assert.True(Ascii.IsValid(value)));
        Assert.Equal(settings, IntakeSettings.FromMetadata(metadata));
        Assert.Equal([(Field.Text, "正文, 100%"), (Field.LearnerId, "考號")], settings.NamedColumns());
    }

    [Fact]
    public void Metadata_outranks_the_defaults_key_by_key()
    {
        var metadata = new Dictionary<string, string> { ["Encoding"] = "gbk", ["other"] = "x" };
        var defaults = IntakeSettings.Parse("big5", ["text=a"]);

        Assert.Equal(IntakeSettings.Parse("gb18030", ["text=a"]), IntakeSettings.FromMetadata(metadata, defaults));
    }

    [Fact]
    public void What_the_user_gives_fills_in_only_what_essays_do_not_state_and_survives_metadata()
    {
        var given = Given(("level", "HSK 3"), ("l1", "泰语"), ("class", "甲班, 100%"), ("title", "春天"), ("date", "2026年3月5日"));
        var file = "level,l1,class,title,date,text\nA1,ja,乙班,秋天,2025-10-01,一\n,,,,,二";

        Assert.All(given.ToMetadata().Values, value => Assert.True(Ascii.IsValid(value)));
        Assert.Equal(
            [("A1", "Japanese", "乙班", "秋天", new(2025, 10, 1)), ("B1", "Thai", "甲班, 100%", "春天", new DateOnly(2026, 3, 5))],
            Batch.Read("a.csv", file, IntakeSettings.FromMetadata(given.ToMetadata())).Clean
                .Select(essay => (essay.Level, essay.L1, essay.Class!, essay.Title!, essay.Date!.Value)));
    }

    [Theory]
    [InlineData("level", "中级", "B1")]
    [InlineData("date", "3/5/2026", "2026-03-05")]
    public void A_level_or_date_that_is_not_understood_stops_the_batch(string key, string value, string hint) =>
        Assert.Matches(hint, Assert.Throws<UnreadableBatchException>(() => Batch.Read("a.txt", "好", Given((key, value)))).Message);

    [Theory]
    [InlineData("klingon", null, null, "gb18030")]
    [InlineData(null, "body=x", null, "FIELD=HEADER")]
    [InlineData(null, "text", null, "FIELD=HEADER")]
    [InlineData(null, null, "dmy", "day-first")]
    public void A_bad_value_is_told_what_would_do(string? encoding, string? columns, string? dates, string hint) =>
        Assert.Matches(hint, Assert.Throws<UnreadableBatchException>(() => IntakeSettings.Parse(encoding, [columns ?? ""], dates)).Message);

    private static IntakeSettings Given(params (string Key, string Value)[] settings) =>
        IntakeSettings.Parse(key => settings.Where(setting => setting.Key == key).Select(setting => setting.Value));
}
