using Zhupi.Checking;
using Zhupi.Checking.Storage;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Scoring;

namespace Zhupi.Grading.Tests.Scoring;

public sealed class ScoreTests : IDisposable
{
    private const string Rich = "上個週末，我和幾位同學搭火車到花蓮旅行。雖然一路上都在下雨，但是大家的心情並沒有受到影響。\n"
        + "抵達之後，我們先參觀了當地的博物館，接著沿著海岸散步。這次的經驗不但讓我放鬆，也使我更了解台灣的文化。";

    private const string Poor = "我去玩。我是很好。我他去玩。我的是好。我去他的玩。我是去。";

    private static readonly Checker Checker = new(CheckerModel.Default);

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void A_varied_and_fluent_essay_stands_above_a_broken_one_and_the_reasons_say_why()
    {
        var (rich, poor) = (Grade(Rich, "A2").Score!, Grade(Poor, "A2").Score!);

        Assert.True(rich.Value > poor.Value + 40, $"{rich.Value} against {poor.Value}");
        Assert.True(rich.Reasons.Vocabulary > poor.Reasons.Vocabulary && rich.Reasons.SentenceVariety > poor.Reasons.SentenceVariety);
    }

    [Fact]
    public void The_level_changes_the_score_but_never_the_estimate()
    {
        var (low, high) = (Grade(Rich, "A2"), Grade(Rich, "B2"));

        Assert.True(low.Score!.Value > high.Score!.Value);
        Assert.Equal(low.EstimatedGrammarErrors, high.EstimatedGrammarErrors);
    }

    [Theory]
    [InlineData("A1", "A2")]
    [InlineData("C2", "C1")]
    [InlineData("unknown", null)]
    public void A_level_without_norms_takes_the_nearest_and_no_level_gets_no_score(string level, string? norms) =>
        Assert.Equal(norms, Grade(Rich, level).Score?.Level);

    [Fact]
    public void Line_endings_do_not_change_the_score() =>
        Assert.Equal(Grade(Rich, "B1").Score, Grade(Rich.Replace("\n", "\r\n\r\n"), "B1").Score);

    [Fact]
    public void An_essay_pasted_twice_scores_as_it_does_once_even_with_small_changes()
    {
        var changed = Rich.Replace("上個", "這個").Replace("同學", "朋友").Replace("博物館", "美術館").Replace("文化", "歷史");

        Assert.Equal(Grade(Rich, "B1").Score, Grade(Rich + Rich, "B1").Score);
        Assert.Equal(Grade(Rich, "B1").Score, Grade($"{Rich}\n{changed}", "B1").Score);
    }

    [Theory]
    [InlineData("A2", "。")]
    [InlineData("B1", "，")]
    public void One_sentence_twenty_times_scores_as_one_sentence_and_that_is_low(string level, string mark)
    {
        var sentence = "這次的經驗使我更了解台灣的文化" + mark;

        var padded = Grade(string.Concat(Enumerable.Repeat(sentence, 20)), level).Score!;

        Assert.Equal(Grade(sentence, level).Score, padded);
        Assert.InRange(padded.Value, 0, 39);
    }

    [Theory]
    [InlineData("。")]
    [InlineData("\n！？")]
    public void A_row_of_punctuation_earns_nothing(string marks) =>
        Assert.Equal(Grade(Poor, "A2").Score, Grade(Poor + string.Concat(Enumerable.Repeat(marks, 60)), "A2").Score);

    [Fact]
    public void A_check_without_the_encoder_gives_a_score_too()
    {
        var fast = new Checker(CheckerModel.Default, new() { Fast = true });
        var scorer = CheckerModel.Default.Folder.Part<EssayScorer>();

        Assert.True(scorer.Score("A2", fast.Check(Rich), fast)!.Value > scorer.Score("A2", fast.Check(Poor), fast)!.Value + 40);
    }

    [Fact]
    public void Norms_of_format_1_weigh_the_features_that_they_name()
    {
        // Rich has two paragraphs, which these norms put one deviation above the mean.
        var scorer = ScorerWith("""
            {"format":1,"features":["paragraphs"],"wording":{},"levels":{"A2":
              {"essays":9,"means":[0],"deviations":[0.69315],"weights":[0.5],"meritDeviation":0.5,"aspectDeviations":[1,1,1,1,1]}}}
            """);

        Assert.Equal(new EssayScore(84, "A2", new ScoreReasons(50, 50, 50, 50, 84)), scorer.Score("A2", Checker.Check(Rich), Checker));
    }

    [Theory]
    [InlineData(true, 16)]
    [InlineData(false, 84)]
    public void The_scale_with_the_encoder_is_used_only_with_the_encoder_that_it_was_fitted_with(bool isTheSame, int score)
    {
        var plain = new LevelNorms(9, [0], [0.69315]) { Weights = [1], AspectDeviations = [1, 1, 1, 1, 1] };
        var withEncoder = new ScoreScale(["paragraphs"], new Dictionary<string, LevelNorms> { ["A2"] = plain with { Weights = [-1] } })
        {
            Encoder = isTheSame ? ScoreScale.DigestOfEncoder(CheckerModel.Default.Folder) : "another",
        };
        var scorer = new EssayScorer(CheckerModel.Default.Folder, new ScoreModel
        {
            Features = ["paragraphs"],
            Levels = new Dictionary<string, LevelNorms> { ["A2"] = plain },
            WithEncoder = withEncoder,
            Wording = new Dictionary<string, double>(),
        });

        Assert.Equal(score, scorer.Score("A2", Checker.Check(Rich), Checker)!.Value);
    }

    [Theory]
    [InlineData("好")]
    [InlineData("abc 㐀")]
    [InlineData("，，，好！！！")]
    public void The_least_essay_has_a_score(string text) => Assert.InRange(Grade(text, "B1").Score!.Value, 0, 100);

    [Fact]
    public void A_model_without_norms_gives_no_score() => Assert.Null(ScorerWith(null).Score("A2", Checker.Check(Rich), Checker));

    [Theory]
    [InlineData("""{"format":3,"levels":7}""", "format 3")]
    [InlineData("""{"format":1,"features":["other"],"levels":{},"wording":{}}""", "other features")]
    [InlineData("{", "cannot be read")]
    public void Norms_that_cannot_be_used_are_refused(string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<ModelException>(() => ScorerWith(json)).Message);

    private static GradedEssay Grade(string text, string level) =>
        new EssayGrader(CheckerModel.Default, Checker).Grade(new Essay("a.csv", 2, "1", text) { Level = level }, Checker.Check(text));

    private EssayScorer ScorerWith(string? norms)
    {
        File.WriteAllText(Path.Combine(folder.FullName, ModelManifest.FileName), "{}");
        if (norms is not null)
        {
            File.WriteAllText(Path.Combine(folder.FullName, ScoreModel.FileName), norms);
        }

        return EssayScorer.Open(new ModelFolder(name =>
            name == ModelManifest.FileName ? folder.FullName : Path.GetDirectoryName(CheckerModel.Default.Folder.PathOf(name))!));
    }
}
