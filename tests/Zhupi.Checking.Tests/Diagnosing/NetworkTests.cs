using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Lstm;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Tests.Rules;

namespace Zhupi.Checking.Tests.Diagnosing;

public class NetworkTests
{
    [Fact]
    public void Sentences_read_together_come_out_exactly_as_alone()
    {
        var tagger = Sentences.Model.Part<Tagger>();
        var sentences = Array.ConvertAll(["我很高心。", "好", "我昨天沒去了學校，因為天氣不太好。", "他跑的很快", "你想買一個衣服嗎？"], Sentences.Of);

        var together = tagger.Tag(sentences).Zip(sentences, Outputs);

        Assert.Equal(sentences.Select(sentence => Outputs(tagger.Tag(sentence), sentence)), together);
    }

    private static float[] Outputs(LstmReading tagged, AnalysedSentence sentence)
    {
        using (tagged)
        {
            return [.. Enumerable.Range(0, sentence.Length).SelectMany(at =>
                new[] { tagged.FitAt(at), tagged.OddsInside(ErrorType.Spelling, at), tagged.OddsOf(ErrorType.Selection, at, at + 1) })];
        }
    }
}
