using Zhupi.Checking.Parts.Particles;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Tests.Rules;

namespace Zhupi.Checking.Tests.Spelling;

public class ParticleChooserTests
{
    [Theory]
    [InlineData("這是我_書。", '的')]
    [InlineData("他中文說_很好。", '得')]
    [InlineData("她認真_學習中文。", '地')]
    [InlineData("天氣變_越來越冷。", '得')]
    public void The_choice_does_not_depend_on_the_written_particle(string text, char right)
    {
        var at = text.IndexOf('_', StringComparison.Ordinal);
        var sentences = ParticleWindow.Particles.Select(written => Sentences.Of(text.Replace('_', written))).ToList();

        Assert.Single(sentences.Select(sentence => string.Join(' ', ParticleWindow.At(sentence, at))).Distinct());
        Assert.Equal(right, Sentences.Model.Part<ParticleChooser>().At(sentences[0], at).Best);
    }

    [Fact]
    public void Support_is_the_mean_over_the_rules_that_match()
    {
        string[] lines = ["得\t0 98 0\tword+1=很 tag-1=v", "的\t98 0 0\ttag-1=v", "地\t0 0 98\ttag-1=v word+1=走"];
        var rules = Array.ConvertAll(lines, line => ParticleRule.Parse(line)!);

        var support = new ParticleChooser(rules).Weigh(["他", "r", "跑", "v", "很", "d", "快", "a"]);

        Assert.Equal(lines, rules.Select(rule => rule.ToString()));
        Assert.Equal([0.508, 0.491, 0.001], ParticleWindow.Particles.Select(particle => Math.Round(support[particle], 3)));
    }

    [Theory]
    [InlineData("# format 2\n", "does not begin with")]
    [InlineData("# format 1\n的\t1 2 3\ttag-1=v\n的\t1 2 3\ttag-3=v\n", "line 3")]
    public void A_file_of_rules_that_cannot_be_read_is_refused(string content, string message)
    {
        var folder = Directory.CreateTempSubdirectory("zhupi-particles-");
        File.WriteAllText(Path.Combine(folder.FullName, ParticleChooser.FileName), content);

        var error = Record.Exception(() => ParticleChooser.Open(new ModelFolder(folder.FullName)));
        folder.Delete(recursive: true);

        Assert.Contains(message, Assert.IsType<ModelException>(error).Message, StringComparison.Ordinal);
    }
}
