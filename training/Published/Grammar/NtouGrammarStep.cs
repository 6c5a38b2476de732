using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Published.Grammar.Ntou;
using Zhupi.Checking.Text;
using Zhupi.Training.Corpora;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Published.Grammar;

/// <summary>Learns Lin and Chen's (2015) lists of common errors.</summary>
internal static class NtouGrammarStep
{
    // As long as the paper's lists. Its cut-off of three occurrences would admit hundreds from our larger corpus.
    private const int RedundantCharacters = 23;
    private const int MissingCharacters = 34;

    public static void Run(Workshop workshop)
    {
        Learn([.. workshop.Marked.Train.Where(marked => marked.Coverage.HasFlag(Coverage.Grammar))], workshop.Characters)
            .Save(workshop.ModelPath(CommonErrors.FileName));
        var dev = BalancedDevSet.Build(workshop.Marked.DevFiles, workshop.Characters);
        ThresholdLearning.Learn(workshop, CheckMethod.NtouGrammar, dev, "identification");
    }

    public static ModelFileWriter Learn(IReadOnlyList<MarkedSentence> sentences, CharacterTable characters)
    {
        var redundant = sentences.SelectMany(marked => Redundancies(marked).Select(edit => marked.Sentence.Folded[edit.Start..edit.End]));
        var missing = sentences.SelectMany(marked => marked.Edits.Where(edit => edit.Type == ErrorType.Missing)
            .Select(edit => characters.Fold(edit.Replacement ?? "", marked.Sentence.Script)));
        return new ModelFileWriter()
            .AddArray<char>(CommonErrors.RedundantSection, CommonestCharacters(redundant, RedundantCharacters))
            .AddArray<char>(CommonErrors.MissingSection, CommonestCharacters(missing, MissingCharacters));
    }

    private static IEnumerable<Edit> Redundancies(MarkedSentence marked) => marked.Edits.Where(edit => edit.Type == ErrorType.Redundant);

    private static char[] CommonestCharacters(IEnumerable<string> words, int count) =>
        [.. words.Where(word => word.Length == 1 && Han.All(word)).CountBy(word => word[0]).Commonest().Take(count)];
}
