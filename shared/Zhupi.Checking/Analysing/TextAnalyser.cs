using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Analysing;

/// <param name="Wraps">How many line breaks only wrap a paragraph.</param>
internal sealed record AnalysedText(List<AnalysedSentence> Sentences, int Wraps);

/// <summary>Reads a whole text into sentences: across the line breaks that wrap it, and in the script that it shows.</summary>
internal sealed class TextAnalyser(ModelFolder model, ExpectedScript expected)
{
    private readonly CharacterTable characters = model.Part<CharacterTable>();
    private readonly VariantCharacters variants = model.Part<VariantCharacters>();
    private readonly ProperNames names = model.Part<ProperNames>();
    private readonly LineWraps lineWraps = new(model);

    /// <param name="spans">As <see cref="SentenceSplitter"/> cuts the text, which is at every line break.</param>
    /// <param name="likelyScript">Decides if the text does not.</param>
    public AnalysedText Analyse(string text, IReadOnlyList<TextSpan> spans, Script? likelyScript)
    {
        var wraps = lineWraps.Find(text);
        spans = wraps.Count > 0 ? SentenceSplitter.Split(text, wraps) : spans;
        List<AnalysedSentence> ReadAs(Script script) => AnalysedSentence.AllOf(characters, text, spans, script);
        if (expected != ExpectedScript.Auto)
        {
            return new AnalysedText(ReadAs(expected == ExpectedScript.Simplified ? Script.Simplified : Script.Traditional), wraps.Count);
        }

        // Names are told only in analysed sentences, so a rough count comes first. It is seldom overturned.
        var guess = characters.ScriptOf(VisibleText.Quote(text));
        var sentences = ReadAs(guess);
        var script = ShownScript(sentences) ?? likelyScript ?? (sentences.Exists(HasRareForm) ? Script.Simplified : guess);
        return new AnalysedText(script == guess ? sentences : ReadAs(script), wraps.Count);
    }

    // Only a character that one script lacks in every region is evidence: not 几, 后 or 着, and nothing in a name.
    private Script? ShownScript(List<AnalysedSentence> sentences)
    {
        int Vote(char written) =>
            (variants.IsStandard(written, Script.Simplified) ? 1 : 0) - (variants.IsStandard(written, Script.Traditional) ? 1 : 0);
        var leadOfSimplified = sentences.Sum(sentence => sentence.ChinesePositions
            .Sum(at => Vote(sentence.Written[at]) is var vote and not 0 && !names.IsName(sentence, at) ? vote : 0));
        return leadOfSimplified == 0 ? null : leadOfSimplified > 0 ? Script.Simplified : Script.Traditional;
    }

    // 以后 would be a fault in Traditional, so a text that could be either is read in the script in which it is correct.
    private bool HasRareForm(AnalysedSentence sentence) => sentence.ChinesePositions.Any(at =>
        sentence.Written[at] == sentence.Folded[at]
        && variants.RivalAt(sentence, at) is { WrittenProbability: < VariantCharacters.RareForm });
}
