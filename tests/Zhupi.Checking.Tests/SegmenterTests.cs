using CsCheck;
using JiebaNet.Segmenter;
using JiebaNet.Segmenter.PosSeg;
using Zhupi.Checking.Analysing;

namespace Zhupi.Checking.Tests;

public class SegmenterTests
{
    // Released models were trained on jieba.NET's words and tags.
    [Fact]
    public void Chinese_is_cut_and_tagged_as_jieba_does_it()
    {
        ConfigManager.ConfigFileBaseDir = Path.Combine(AppContext.BaseDirectory, "Resources");
        var jieba = new PosSegmenter();
        string[] common = [.. File.ReadLines(JiebaDictionary.FilePath).Select(line => line.Split(' '))
            .Where(fields => fields[1].Length > 3 && fields[0].All(character => character is >= '\u4E00' and <= '\u9FD5'))
            .Select(fields => fields[0])];
        var texts = Gen.Frequency((5, Gen.OneOfConst(common)), (1, Gen.Char['\u4E00', '\u9FD5'].Select(character => $"{character}")))
            .Array[1, 12].Select(words => string.Concat(words));

        texts.Sample(
            text => Assert.Equal(
                jieba.Cut(text, hmm: false).Select(pair => (pair.Word, pair.Flag == Word.PunctuationTag ? "n" : pair.Flag)),
                Segmenter.Cut(text).Select(word => (word.Text, word.Tag))),
            seed: "0000000000001", iter: 3000, threads: 1);
    }

    [Fact]
    public void Words_cover_a_text_with_digits_letters_and_punctuation() => Assert.Equal(
        [new(0, "我", "r"), new(1, "有", "v"), new(2, "00", "m"), new(4, "个", "q"), new(5, "AA", "eng"), new(7, "。", "x")],
        Segmenter.Cut("我有00个AA。"));
}
