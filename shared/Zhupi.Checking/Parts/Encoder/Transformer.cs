using System.Numerics.Tensors;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Encoder;

/// <summary>
/// The layers of XLM-RoBERTa, each with as many heads and units as pruning left it. training/trainer/transformer.py computes the same.
/// </summary>
internal sealed class Transformer
{
    /// <summary>Keeps each file well under the size that git hosts accept.</summary>
    public const int LayersPerFile = 4;

    private readonly MappedArray<sbyte> pieces;
    private readonly MappedArray<float> pieceScales;
    private readonly MappedArray<float> places;
    private readonly LayerNorm norm;
    private readonly Layer[] layers;

    public Transformer(ModelFile file, ModelFolder model)
    {
        pieces = file.Array<sbyte>("transformer.pieces.bytes");
        pieceScales = file.Array<float>("transformer.pieces.scales");
        places = file.Array<float>("transformer.places.weight");
        norm = new LayerNorm(file, "transformer.norm");
        layers = [.. Enumerable.Range(0, file.Array<int>("depth")[0]).GroupBy(FileNameOfLayer).SelectMany(group =>
        {
            var part = model.Map(group.Key);
            return group.Select(layer => new Layer(part, $"transformer.layers.{layer}"));
        })];
    }

    public static string FileNameOfLayer(int layer) => $"encoder-layers-{(layer / LayersPerFile) + 1}.bin";

    /// <summary>
    /// For each passage, the last state of each piece, and its state two thirds of the way up, where it is less narrowed to errors. The
    /// passages share each fetch of the weights, and each comes out as it would alone.
    /// </summary>
    public (Rows Last, Rows Inner)[] Run(IReadOnlyList<int[]> passages)
    {
        var (count, below) = (0, 2 * layers.Length / 3);
        Range[] rows = [.. passages.Select(ids => count..(count += ids.Length))];
        using var states = Embed(passages, count);
        Array.ForEach(layers[..below], layer => layer.Apply(states, rows));
        var inner = Array.ConvertAll(rows, states.Copy);
        Array.ForEach(layers[below..], layer => layer.Apply(states, rows));
        return [.. rows.Select(states.Copy).Zip(inner)];
    }

    private Rows Embed(IEnumerable<int[]> passages, int count)
    {
        var width = pieces.Length / pieceScales.Length;
        var states = new Rows(count, width);
        foreach (var (row, (place, id)) in passages.SelectMany(ids => ids.Index()).Index())
        {
            TensorPrimitives.ConvertChecked(pieces.Span.Slice(id * width, width), states[row]);
            TensorPrimitives.MultiplyAdd(states[row], pieceScales[id], places.Span.Slice(place * width, width), states[row]);
        }

        norm.Apply(states);
        return states;
    }

    private sealed class Layer(ModelFile file, string name)
    {
        private readonly QuantisedMatrix attend = new(file, name + ".attend");
        private readonly QuantisedMatrix mix = new(file, name + ".mix");
        private readonly LayerNorm mixNorm = new(file, name + ".mix_norm");
        private readonly FeedForward feedForward = new(file, name);
        private readonly LayerNorm norm = new(file, name + ".norm");

        public void Apply(Rows states, Range[] passages)
        {
            using Rows projected = states.Through(attend), attended = Attention.Attend(projected, passages), mixed = attended.Through(mix);
            TensorPrimitives.Add(states.All, mixed.All, states.All);
            mixNorm.Apply(states);
            feedForward.AddTo(states, states);
            norm.Apply(states);
        }
    }
}
