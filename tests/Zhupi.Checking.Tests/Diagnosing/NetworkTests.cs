using Zhupi.Checking.Network;
using Zhupi.Checking.Tests.Rules;

namespace Zhupi.Checking.Tests.Diagnosing;

public class NetworkTests
{
    [Fact]
    public void Sentences_read_abreast_come_out_exactly_as_alone()
    {
        var tagger = Sentences.Model.Part<Tagger>();
        var sentences = Array.ConvertAll(["我很高心。", "好", "我昨天沒去了學校，因為天氣不太好。", "他跑的很快", "你想買一個衣服嗎？"], Sentences.Of);

        var abreast = tagger.Tag(sentences).Select(Numbers);

        Assert.Equal(sentences.Select(sentence => Numbers(tagger.Tag(sentence))), abreast);
    }

    private static float[] Numbers(TaggedSentence tagged)
    {
        using (tagged)
        {
            return [.. Enumerable.Range(0, tagged.Sentence.Length).SelectMany(at =>
                new[] { tagged.FitAt(at), tagged.OddsInside(ErrorType.Spelling, at), tagged.OddsOf(ErrorType.Selection, at, at + 1) })];
        }
    }
}
