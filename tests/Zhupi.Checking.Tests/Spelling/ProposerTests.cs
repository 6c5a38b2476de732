using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Published.Spelling;
using Zhupi.Checking.Tests.Rules;

namespace Zhupi.Checking.Tests.Spelling;

public class ProposerTests
{
    private static ConfusableWords Words => Sentences.Model.Part<ConfusableWords>();

    private static VariantCharacters Variants => Sentences.Model.Part<VariantCharacters>();

    [Theory]
    [InlineData("情", "晴", nameof(Likeness.SameSoundSameTone))]
    [InlineData("情", "请", nameof(Likeness.SameSoundOtherTone))]
    [InlineData("情", "琴", nameof(Likeness.SimilarSoundSameTone))]
    [InlineData("情", "亲", nameof(Likeness.SimilarSoundOtherTone))]
    [InlineData("情", "惜", nameof(Likeness.RadicalAndStrokes))]
    [InlineData("情", "惰", nameof(Likeness.Cangjie))]
    [InlineData("只", "足", nameof(Likeness.FourCorner))]
    [InlineData("特", "持", nameof(Likeness.PhoneticComponent))]
    public void Each_confusion_set_offers_its_own_kind(string written, string meant, string set)
    {
        var offered = Sentences.Model.Part<ConfusableCharacters>()
            .Candidates(Sentences.Of(written), 0, Enum.Parse<Likeness>(set));

        Assert.Contains(new Edit(ErrorType.Spelling, 0, 1, meant), offered);
        Assert.DoesNotContain(offered, edit => edit.Replacement == "猫");
    }

    [Fact]
    public void A_word_is_offered_for_a_like_word()
    {
        var offered = Words.Within(Sentences.Of("他的人員很好。"), 3).ConvertAll(edit => edit.Replacement);

        Assert.Contains("缘", offered);
        Assert.DoesNotContain("园", offered);
    }

    [Fact]
    public void A_word_is_found_across_the_cut_of_the_faulty_text() =>
        Assert.Contains(new Edit(ErrorType.Spelling, 6, 7, "袋"), Words.At(Sentences.Of("請給我個塑膠帶。"), 6));

    [Fact]
    public void Both_characters_of_a_word_may_be_wrong() =>
        Assert.Contains(new Edit(ErrorType.Spelling, 3, 5, "夜市"), Words.PairsAt(Sentences.Of("我們逛也是。"), 3));

    [Theory]
    [InlineData("我來台灣光觀", 4, "观光")]
    [InlineData("我來台灣光觀", 5, null)]
    [InlineData("我想看看", 2, null)]
    [InlineData("我很高興", 2, null)]
    public void Characters_are_swapped_if_that_makes_a_word(string text, int at, string? word) =>
        Assert.Equal(word, Sentences.Model.Part<SwappedCharacters>().At(Sentences.Of(text), at)?.Replacement);

    [Theory]
    [InlineData("你喜歡喝茶馬？", "吗")]
    [InlineData("你喜歡喝茶碼?", "吗")]
    [InlineData("我們走把！", "吧")]
    [InlineData("你快來阿，", "啊")]
    [InlineData("我喜歡馬。", null)]
    [InlineData("你的電話號碼？", null)]
    [InlineData("雨傘我有一把。", null)]
    [InlineData("我把門關了。", null)]
    public void A_final_particle_is_offered_only_at_the_end_of_a_clause(string text, string? particle)
    {
        var sentence = Sentences.Of(text);

        Assert.Equal(particle, Enumerable.Range(0, text.Length).Select(at => FinalParticles.At(sentence, at)?.Replacement).Max());
    }

    [Theory]
    [InlineData("這個學生从韓國來。", "這個學生從韓國來。")]
    [InlineData("这个学生從韩国来。", "这个学生从韩国来。")]
    [InlineData("這個學生的頭发很長。", "這個學生的頭髮很長。")]
    [InlineData("這個學生很快楽。", "這個學生很快樂。")]
    [InlineData("頭髮乾了，我們出發吧。", "頭髮乾了，我們出發吧。")]
    [InlineData("台灣的山峰是我們的秘密。", "台灣的山峰是我們的秘密。")]
    [InlineData("我用iPhone看😀𠮷。", "我用iPhone看〓〓。")]
    public void Only_the_strays_of_a_text_are_put_into_its_script(string text, string mended)
    {
        var sentence = Sentences.Of(text);
        var strays = Enumerable.Range(0, sentence.Length).Select(at => Variants.StrayAt(sentence, at)).OfType<Edit>();

        Assert.Equal(mended, strays.Aggregate(sentence.Written, (written, edit) => edit.ApplyTo(written)));
    }

    [Fact]
    public void Traditional_forms_that_fold_together_are_told_apart()
    {
        var (edit, probability) = Variants.RivalAt(Sentences.Of("我們吃面包。"), 3)!.Value;

        Assert.Equal("麵", edit.Replacement);
        Assert.InRange(probability, 0, 0.2);
        Assert.Null(Variants.RivalAt(Sentences.Of("我們在外面。"), 4));
        Assert.Null(Variants.RivalAt(Sentences.Of("我们吃面包。"), 3));
    }
}
