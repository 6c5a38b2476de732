using System.Diagnostics;
using Zhupi.Checking;
using Zhupi.Checking.Parts.Encoder;
using Zhupi.Checking.Parts.Neural;

namespace Zhupi.Benchmarks;

/// <summary>Operations a second in 8 bits, a multiplication and an addition counting as two.</summary>
internal static class EncoderRate
{
    private const int EssaysRead = 40;

    /// <summary>Only the layers' products count as operations, though the time is that of all the encoder's work.</summary>
    public static double OnEssays(Corpus corpus)
    {
        var model = CheckerModel.Default.Folder;
        var (encoder, head) = (model.Part<TextEncoder>(), model.Map(TextEncoder.FileName));
        var weights = Enumerable.Range(0, head.Array<int>("depth")[0]).Select(Transformer.FileNameOfLayer).Distinct().Select(model.Map)
            .Sum(file => file.Sections.Where(name => name.EndsWith(".weights", StringComparison.Ordinal))
                .Sum(name => file.Array<sbyte>(name).Length));
        var essays = corpus.Sample(EssaysRead).Analysed().Select(essay => Passages.Group(essay, one => one.Folded).ToArray()).ToList();
        var tokenizer = new PieceTokenizer(head);
        var pieces = essays.SelectMany(passages => passages)
            .Sum(passage => tokenizer.Encode(string.Concat(passage.Select(sentence => sentence.Folded))).Ids.Length);
        return Best(tries: 2, 2.0 * weights * pieces, () => essays.ForEach(
            passages => Array.ForEach(encoder.Encode(passages), passage => passage.Dispose())));
    }

    /// <summary>The innermost loop alone, on weights that stay in the cache.</summary>
    public static double OfKernel()
    {
        const int Inputs = 768, Calls = 200;
        var block = CheckerModel.Default.Folder.Map(Transformer.FileNameOfLayer(0)).Array<sbyte>("transformer.layers.0.expand.weights");
        var fours = new int[BlockProduct.RowsAtOnce * Inputs / QuantisedMatrix.InputsAtOnce];
        var totals = new int[BlockProduct.RowsAtOnce * QuantisedMatrix.Block];
        return Best(tries: 500, 2.0 * Calls * Inputs * totals.Length, () =>
        {
            for (var call = 0; call < Calls; call++)
            {
                BlockProduct.Quickest.Compute(fours, block.Span[..(Inputs * QuantisedMatrix.Block)], Headroom.LongRun, totals);
            }
        });
    }

    private static double Best(int tries, double operations, Action work) => Enumerable.Range(0, tries).Max(_ =>
    {
        var watch = Stopwatch.StartNew();
        work();
        return operations / watch.Elapsed.TotalSeconds;
    });
}
