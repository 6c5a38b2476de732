using System.Text.Json;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Encoder;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Encoder;

/// <summary>
/// The pieces that the encoder reads and the fillers that it writes. It keeps its own copy of those, to outlive the LSTM's.
/// </summary>
internal static class EncoderVocabulary
{
    private static readonly string[] Specials = ["<s>", "</s>", "<unk>"];

    /// <summary>Keeps of the base's pieces those that folded text can hold, and tells the trainer which they were.</summary>
    public static ModelFileWriter Choose(Workshop workshop, string folder)
    {
        var all = ReadPieces(Path.Combine(workshop.Folders.Encoder!, "tokenizer.json"));
        var kept = Specials.Select(special => all.Find(piece => piece.Text == special))
            .Concat(all.Where(piece => CanOccur(piece.Text, workshop.Characters))).ToList();
        File.WriteAllText(Path.Combine(folder, "piece-rows.json"), JsonSerializer.Serialize(kept.Select(piece => piece.Row)));
        return Writer(kept.Select(piece => piece.Text), [.. kept.Select(piece => piece.Score)], workshop.Model.Map(Vocabulary.FileName));
    }

    public static ModelFileWriter Copy(ModelFile file) => Writer(file.Strings("pieces"), file.Array<float>("piece-scores").Span, file);

    /// <summary>Writes what the trainer must know of the fillers: their pieces, and which characters are alike.</summary>
    public static void Describe(ModelFile file, CharacterTable characters, string folder)
    {
        var (vocabulary, tokenizer) = (new Vocabulary(file), new PieceTokenizer(file));
        var symbols = Enumerable.Range(Vocabulary.Rare + 1, vocabulary.SymbolCount - Vocabulary.Rare - 1);
        var description = new
        {
            pieces = file.Array<float>("piece-scores").Length,
            symbols = vocabulary.SymbolCount,
            shapes = vocabulary.ShapeCount,
            filler_pieces = Enumerable.Range(0, vocabulary.FillerCount)
                .Select(filler => filler <= Vocabulary.Rare ? [PieceTokenizer.Unknown] : tokenizer.IdsOfWord(vocabulary[filler])),
            likenesses = symbols.SelectMany(symbol => characters.ConfusablesOf(vocabulary[symbol][0]).ToArray()
                .Select(other => new[] { symbol, vocabulary.SymbolOf(other.Character), (int)other.Likeness })
                .Where(row => row[1] != Vocabulary.Rare)),
        };
        File.WriteAllText(Path.Combine(folder, "vocabulary.json"), JsonSerializer.Serialize(description));
    }

    private static ModelFileWriter Writer(IEnumerable<string> pieces, ReadOnlySpan<float> scores, ModelFile fillers) =>
        new ModelFileWriter().AddStrings("pieces", pieces).AddArray("piece-scores", scores)
            .AddStrings("fillers", fillers.Strings("fillers")).AddStrings("tags", fillers.Strings("tags"));

    private static List<(int Row, string Text, float Score)> ReadPieces(string path)
    {
        using var json = JsonDocument.Parse(File.ReadAllBytes(path));
        var model = json.RootElement.GetProperty("model");
        return model.TryGetProperty("unk_id", out _)
            ? [.. model.GetProperty("vocab").EnumerateArray().Select((entry, row) => (row, entry[0].GetString()!, entry[1].GetSingle()))]
            : throw new InvalidDataException($"{path} is not a unigram tokenizer, as XLM-RoBERTa's is.");
    }

    private static bool CanOccur(string piece, CharacterTable characters) =>
        piece.All(character => Han.Is(character) ? characters.Simplify(character) == character
            : character is Folding.Digit or Folding.Letter or PieceTokenizer.TextStart
                || char.IsPunctuation(character) || (char.IsAscii(character) && char.IsSymbol(character)));
}
