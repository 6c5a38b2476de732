using Zhupi.Checking.Analysing;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Neural;

/// <summary>
/// Numbers what the network reads and writes. A filler is what can stand between two places in a sentence: nothing, a character or
/// a common word. The fillers below <see cref="SymbolCount"/> double as the symbols that it reads.
/// </summary>
internal sealed class Vocabulary : IModelPart<Vocabulary>
{
    public const string FileName = "vocabulary.bin";
    public const int Nothing = 0;
    public const int Edge = 1;
    public const int Rare = 2;
    public const int Absent = -1;

    /// <summary>A character begins a word, is inside one, ends one or is one.</summary>
    public const int PlacesInWord = 4;

    private readonly string[] fillers;
    private readonly short[] symbols = new short[char.MaxValue + 1];
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> ids;
    private readonly Dictionary<string, int> tags;

    public Vocabulary(ModelFile file)
    {
        fillers = file.Strings("fillers");
        ids = fillers.Index().Where(filler => filler.Index is not (Edge or Rare))
            .ToDictionary(filler => filler.Item, filler => filler.Index, StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();
        tags = file.Strings("tags").Index().ToDictionary(tag => tag.Item, tag => tag.Index + 1);
        SymbolCount = Array.FindLastIndex(fillers, filler => filler.Length == 1) + 1;
        symbols.AsSpan().Fill(Rare);
        for (var id = Rare + 1; id < SymbolCount; id++)
        {
            symbols[fillers[id][0]] = (short)id;
        }
    }

    public int SymbolCount { get; }

    public int FillerCount => fillers.Length;

    public int ShapeCount => (tags.Count + 1) * PlacesInWord;

    /// <summary>The fillers of several characters, the commonest first.</summary>
    public IEnumerable<string> Words => fillers.Skip(SymbolCount);

    public string this[int filler] => fillers[filler];

    public static Vocabulary Open(ModelFolder folder) => new(folder.Map(FileName));

    public int SymbolOf(char folded) => symbols[folded];

    public int FillerOf(ReadOnlySpan<char> folded) => ids.TryGetValue(folded, out var id) ? id : Absent;

    /// <summary>Numbers a character's word tag together with its place in the word.</summary>
    public int ShapeOf(Word word, int position) =>
        (tags.GetValueOrDefault(word.Tag) * PlacesInWord) + (position == word.Start ? 1 : 0) + (position == word.End - 1 ? 2 : 0);
}
