using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Ngrams;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Parts.Lexicon;

/// <summary>Offers two characters the other way round, if that is a word: 光觀 to 觀光.</summary>
internal sealed class SwappedCharacters(WordModel words) : IModelPart<SwappedCharacters>
{
    public static SwappedCharacters Open(ModelFolder folder) => new(folder.Part<WordModel>());

    public Edit? At(AnalysedSentence sentence, int at) =>
        sentence.Folded.AsSpan(at) is [var first, var second, ..] && first != second && Han.All([first, second])
        && words.LogFrequency([second, first]) is not null
            ? new Edit(ErrorType.Spelling, at, at + 2, new string([second, first]))
            : null;
}
