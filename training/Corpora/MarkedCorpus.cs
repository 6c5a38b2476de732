using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Marking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;

namespace Zhupi.Training.Corpora;

/// <summary>
/// The marked learner text: *.train.jsonl and *.dev.jsonl, or the same in *.tsv. A file named spelling-* marks only spelling,
/// one named grammar-* marks grammar, and any other marks both.
/// </summary>
internal sealed class MarkedCorpus
{
    private readonly CharacterTable characters;
    private readonly List<MarkedFile> train;

    private MarkedCorpus(string folder, CharacterTable characters)
    {
        this.characters = characters;
        train = ReadFiles(folder, "train");
        DevFiles = ReadFiles(folder, "dev");
    }

    public IReadOnlyList<MarkedFile> DevFiles { get; }

    public IReadOnlyList<MarkedSentence> Train => field ??= Sentences(train);

    public IReadOnlyList<MarkedSentence> Dev => field ??= Sentences(DevFiles);

    public static MarkedCorpus Read(string folder, CharacterTable characters) => new(folder, characters);

    private List<MarkedFile> ReadFiles(string folder, string split)
    {
        var files = Directory.GetFiles(folder, $"*.{split}.jsonl").Concat(Directory.GetFiles(folder, $"*.{split}.tsv"))
            .Order(StringComparer.Ordinal)
            .Select(path => new MarkedFile(Path.GetFileName(path).Split('.')[0], MarkedTextReader.Read(path)))
            .Select(file =>
                file.MarksOnlyGrammar ? file : file with { Texts = [.. file.Texts.Select(text => text.WithSpellingTyped(characters))] })
            .ToList();
        return files.Count > 0 ? files : throw new InvalidDataException($"{folder} has no *.{split}.jsonl or *.{split}.tsv file.");
    }

    // A corpus of single sentences keeps an essay's in order; joined in threes, they have about the context of a longer row.
    private static void GiveContext(List<MarkedSentence> sentences)
    {
        var singles = sentences
            .Where(marked => marked.Coverage == Coverage.Everything && !marked.IsCorrection)
            .Select(marked => marked.Sentence)
            .Where(sentence => sentence is { Before: "", After: "" });
        singles.Chunk(3).ToList().ForEach(AnalysedSentence.LinkNeighbours);
    }

    private List<MarkedSentence> Sentences(IReadOnlyList<MarkedFile> files)
    {
        var rows = files.SelectMany(file => file.Texts.Select(text => (File: file, Text: text))).ToList();
        var folds = FoldAssignment.Of([.. rows.Select(row => row.Text)]);
        var sentences = new List<MarkedSentence>();
        foreach (var ((file, text), fold) in rows.Zip(folds))
        {
            var script = text.Script ?? characters.ScriptOf(text.Text);
            sentences.AddRange(Split(text, file, script, fold));
            if (text is { Corrected: { } corrected, Marks.Count: > 0 })
            {
                var correction = text with { Text = corrected, Marks = [] };
                sentences.AddRange(Split(correction, file, script, fold).Select(marked => marked with { IsCorrection = true }));
            }
        }

        GiveContext(sentences);
        return sentences;
    }

    private IEnumerable<MarkedSentence> Split(MarkedText text, MarkedFile file, Script script, int fold)
    {
        var spans = SentenceSplitter.Split(text.Text);
        foreach (var (index, sentence) in AnalysedSentence.AllOf(characters, text.Text, spans, script).Index())
        {
            var limit = index + 1 < spans.Count ? spans[index + 1].Offset : int.MaxValue;
            var marks = text.Marks.Where(mark => mark.Edit.Start >= spans[index].Offset && mark.Edit.Start < limit)
                .Select(mark => mark with { Edit = InSentence(sentence, mark.Edit) })
                .Where(mark => mark.Edit.Length > 0 || mark.Edit.Type == ErrorType.Missing);
            yield return new MarkedSentence(sentence, [.. marks], file.CoverageIn(script), fold) { File = file.Name, Row = text.Id };
        }
    }

    // A corpus of grammar marks one of the three particles written for another as a wrong word.
    private static Edit InSentence(AnalysedSentence sentence, Edit inSource)
    {
        var edit = inSource with { Start = sentence.PositionOf(inSource.Start), End = sentence.PositionOf(inSource.End) };
        return edit is { Type: ErrorType.Selection, Length: 1, Replacement: "的" or "得" or "地" }
            && sentence.Written[edit.Start] is '的' or '得' or '地'
            ? edit with { Type = ErrorType.Spelling }
            : edit;
    }
}

internal sealed record MarkedFile(string Name, IReadOnlyList<MarkedText> Texts)
{
    public bool MarksOnlySpelling => Name.StartsWith("spelling", StringComparison.Ordinal);

    public bool MarksOnlyGrammar => Name.StartsWith("grammar", StringComparison.Ordinal);

    /// <summary>The TOCFL corpus corrected spelling before it was marked for grammar; the Simplified HSK corpus did not.</summary>
    public Coverage CoverageIn(Script script) =>
        MarksOnlySpelling ? Coverage.Spelling : MarksOnlyGrammar && script == Script.Simplified ? Coverage.Grammar : Coverage.Everything;
}
