using JiebaNet.Segmenter;
using JiebaNet.Segmenter.PosSeg;
using Zhupi.Checking;
using Zhupi.Checking.Parts.Characters;

namespace Zhupi.Benchmarks;

/// <summary>The yardstick that makes a processor time comparable between machines.</summary>
internal static class JiebaBaseline
{
    /// <summary>The processor seconds that jieba.NET takes to segment and tag the essays: Simplified, warm, HMM off.</summary>
    public static double Measure(Corpus corpus)
    {
        ConfigManager.ConfigFileBaseDir = Path.Combine(AppContext.BaseDirectory, "Resources");
        var characters = CheckerModel.Default.Folder.Part<CharacterTable>();
        var texts = corpus.Essays.Select(essay => string.Concat(essay.Text.Select(characters.Simplify))).ToList();
        var jieba = new PosSegmenter();

        // The first passes warm it up; the quickest counts, which is the strictest yardstick.
        return Enumerable.Range(0, 7).Min(_ =>
        {
            var before = Environment.CpuUsage.TotalTime;
            GC.KeepAlive(texts.Sum(text => jieba.Cut(text, hmm: false).Count()));
            return (Environment.CpuUsage.TotalTime - before).TotalSeconds;
        });
    }
}
