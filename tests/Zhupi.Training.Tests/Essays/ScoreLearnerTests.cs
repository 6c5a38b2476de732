using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;
using Zhupi.Grading.Scoring;
using Zhupi.Training.Essays;

namespace Zhupi.Training.Tests.Essays;

public class ScoreLearnerTests
{
    private static readonly string[] Sentences = ["我喜歡看電影。", "今天天氣很好。", "他在學校上課。", "我們去公園散步。", "媽媽做的菜很好吃。", "朋友送我一本書。"];

    [Fact]
    public void What_examiners_reward_is_learned_and_holds_for_new_essays()
    {
        var random = new Random(1);
        var model = ScoreLearner.Learn([.. Enumerable.Range(0, 200).Select(index => Essay(random, index, rewarded: index % 2 == 0))]);

        Assert.True(MeanScore(rewarded: true) > MeanScore(rewarded: false) + 40);

        double MeanScore(bool rewarded) => Enumerable.Range(0, 20).Average(index => ScoreOf(Essay(random, index, rewarded).Profile));

        int ScoreOf(EssayProfile profile)
        {
            profile.Wording = new Wording(model.Wording).Of(profile.Folded);
            return model.Levels["B1"].Score("B1", Feature.All, profile).Value;
        }
    }

    [Fact]
    public void The_encoders_states_get_a_scale_of_their_own_and_the_other_is_kept()
    {
        var random = new Random(3);
        var plain = ScoreLearner.Learn([.. Enumerable.Range(0, 40).Select(index => Essay(random, index, rewarded: index % 2 == 0))]);

        // The marks follow the first number of the state, and nothing in the text.
        var model = ScoreLearner.Learn(
            [.. Enumerable.Range(0, 200).Select(index => Read(index, index % 2 == 0 ? 1 : -1))], "digest", plain);

        Assert.Same(plain.Levels, model.Levels);
        Assert.True(ScoreOf(Read(0, 1)) > ScoreOf(Read(0, -1)) + 40);

        ScoredEssay Read(int index, int mark) => Essay(random, index, rewarded: false, [mark, random.NextSingle()]) with { Target = mark };

        int ScoreOf(ScoredEssay essay) => model.WithEncoder!.Levels["B1"].Score("B1", Feature.All, essay.Profile).Value;
    }

    [Fact]
    public void Words_that_belong_to_one_prompt_are_not_learned()
    {
        var random = new Random(2);
        var essays = Enumerable.Range(0, 100).Select(index => Essay(random, index, rewarded: index % 10 == 0)).ToList();

        Assert.Contains("电影", WordingLearner.Learn(essays).Keys);
        Assert.DoesNotContain("然而", WordingLearner.Learn(essays).Keys);
    }

    [Fact]
    public void A_difference_between_levels_is_no_correlation_within_them()
    {
        (string Level, double X, double Y)[] essays = [("A2", 1, 2), ("A2", 2, 1), ("B2", 101, 102), ("B2", 102, 101)];

        Assert.Equal(-1, WithinLevel.Correlate(essays, essay => essay.Level, essay => essay.X, essay => essay.Y), 1e-9);
    }

    private static ScoredEssay Essay(Random random, int index, bool rewarded, float[]? state = null)
    {
        var (model, text) = (CheckerModel.Default.Folder, string.Concat(random.GetItems(Sentences, 4)) + (rewarded ? "然而我累。" : "可是我累。"));
        var sentence = AnalysedSentence.Of(model.Part<CharacterTable>(), text, Script.Traditional);
        sentence.EncoderStates = state?.Select(mean => mean * sentence.Length).ToArray();
        return new ScoredEssay(
            "B1", $"prompt {index % 10}", new EssayProfile(new CheckResult([], 0, [sentence]), model), rewarded ? 1 : -1);
    }
}
