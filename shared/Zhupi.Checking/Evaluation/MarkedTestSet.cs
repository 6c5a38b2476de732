using Zhupi.Checking.Marking;
using Zhupi.Checking.Parts.Characters;

namespace Zhupi.Checking.Evaluation;

/// <summary>
/// A file of marked text, and the tasks that its marks can judge. As in training, a file named spelling-* marks only spelling and
/// one named grammar-* only grammar.
/// </summary>
internal sealed record MarkedTestSet(IReadOnlyList<MarkedText> Texts, IReadOnlyList<BakeOff> Tasks)
{
    /// <exception cref="InvalidDataException">The file is not marked text.</exception>
    public static MarkedTestSet Read(string path, CharacterTable characters)
    {
        var texts = MarkedTextReader.Read(path);
        if (texts.Count == 0)
        {
            throw new InvalidDataException($"{path} is empty.");
        }

        var name = Path.GetFileName(path);
        if (!name.StartsWith("grammar", StringComparison.Ordinal))
        {
            texts = texts.ConvertAll(text => text.WithSpellingTyped(characters));
        }

        // Text without a mark can still show false alarms, of either kind.
        var kinds = texts.SelectMany(text => text.Marks)
            .Select(mark => mark.Edit.Type == ErrorType.Spelling ? BakeOff.Sighan : BakeOff.Cged);
        return new MarkedTestSet(texts, kinds.Distinct().Order().ToList() switch
        {
            _ when name.StartsWith("spelling", StringComparison.Ordinal) => [BakeOff.Sighan],
            _ when name.StartsWith("grammar", StringComparison.Ordinal) => [BakeOff.Cged],
            [] => [BakeOff.Sighan, BakeOff.Cged],
            var marked => marked,
        });
    }
}
