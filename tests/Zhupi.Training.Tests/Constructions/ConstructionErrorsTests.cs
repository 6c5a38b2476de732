using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;
using Zhupi.Training.Constructions;

namespace Zhupi.Training.Tests.Constructions;

public class ConstructionErrorsTests
{
    private static CharacterTable Characters => CheckerModel.Default.Folder.Part<CharacterTable>();

    [Fact]
    public void Every_spoiler_has_its_own_id_and_does_as_its_example_says()
    {
        var spoilers = SpoilerReader.ReadAll(Characters);
        var failures =
            from spoiler in spoilers
            let made = Spoil(spoiler).Select(error => error.Spoilt)
            where !made.Contains(spoiler.Example.Spoilt)
            select $"{spoiler.Id} makes [{string.Join(' ', made)}]";

        Assert.NotEmpty(spoilers);
        Assert.Distinct(spoilers.Select(spoiler => spoiler.Id));
        Assert.Empty(failures);
    }

    [Fact]
    public void The_repairs_give_back_the_correct_sentence() =>
        Assert.All(SpoilerReader.ReadAll(Characters).SelectMany(Spoil), error =>
            Assert.Equal(error.Correct, error.Repairs.Reverse().Aggregate(error.Spoilt, (text, repair) => repair.ApplyTo(text))));

    [Theory]
    [InlineData("very-in-comparison", "Redundant 5-6 ")]
    [InlineData("locative-missing", "Missing 5-5 上")]
    [InlineData("er-for-liang", "Selection 3-4 两")]
    [InlineData("place-after-verb", "Order 2-8 在食堂吃午饭")]
    [InlineData("separable-verb-with-object", "Missing 3-3 跟, Order 3-7 老师见面")]
    public void Repairs_are_marked_as_the_corpora_mark_them(string id, string marks)
    {
        var error = Spoil(SpoilerReader.ReadAll(Characters).Single(spoiler => spoiler.Id == id))[0];

        Assert.Equal(marks, string.Join(", ", error.Repairs.Select(edit => $"{edit.Type} {edit.Start}-{edit.End} {edit.Replacement}")));
    }

    [Fact]
    public void A_sentence_is_spoilt_once_and_a_construction_no_more_often_than_asked()
    {
        List<string> sentences = [.. Enumerable.Range(1, 40).Select(count => $"他买了两本书{new string('！', count)}")];

        var errors = ConstructionErrors.Inject(Characters, sentences, perConstruction: 2, new Random(1));

        Assert.NotEmpty(errors);
        Assert.Equal(sentences.Take(errors.Count), errors.Select(error => error.Correct));
        Assert.All(errors.CountBy(error => error.Construction), count => Assert.Equal(2, count.Value));
    }

    private static List<ConstructionError> Spoil(Spoiler spoiler) =>
        new SpoilerSet([spoiler]).Spoil(AnalysedSentence.Of(Characters, spoiler.Example.Correct, Script.Simplified), _ => true);
}
