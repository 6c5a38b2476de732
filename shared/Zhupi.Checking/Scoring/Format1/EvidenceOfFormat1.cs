using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring.Format1;

/// <summary>The rankers of a format 1 model found their evidence by its place. These are the names of those places.</summary>
internal static class EvidenceOfFormat1
{
    private const string Fluency = """
        ngrams.native-characters: gain matched-gain changed written
        ngrams.learner-characters: gain matched-gain matched-written
        ngrams.native-words: trigram-gain unigram-gain more-words changed-length written-length
        ngrams: mean-gain
        """;

    private const string Spelling = $"""
        edit: proposer word-length starts-clause ends-clause final-particle
        network: guess odds guess-if-misspelt written-fit changed-fit fit-gain odds-before odds-after fit-before fit-after
        network: selection-odds redundant-odds missing-odds
        network+ngrams: strength lead-here lead-beside
        {Fluency}
        learner-habits: pair pair-per-written pair-per-meant pair-in-context pair-rate-before pair-rate-after reverse-pair written
        learner-habits: rightly-written-in-context written-in-rarer-context meant-in-context mistaken-rate missed-rate
        learner-habits: missed-rate-in-context
        sound-and-shape: sound-distance initial-distance final-distance same-tone same-phonetic like-cangjie same-four-corner
        sound-and-shape: same-radical shared-cangjie-keys stroke-difference written-frequency meant-frequency frequency-gain form-fit
        names-and-pronouns: name-odds written-pronoun written-numeral meant-pronoun gender-by-nouns gender-by-pronouns
        de-rules: written-support meant-support
        surroundings: meant-pairs written-pair-before written-pair-after
        sound-and-shape: written-form
        """;

    private const string Correction = $"""
        edit: type written-length changed-length shares-character keeps-written pivots-between-words
        network: guess changed-fit written-fit fit-gain
        {Fluency}
        learner-habits: correction correction-with-word-before correction-with-word-after
        surroundings: changed
        """;

    private const string Grammar = $"""
        {Correction}
        ngrams: best-gain-tried mean-gain-tried
        network: mean-fit mean-doubt guessed-share
        edit: script starts-word ends-word further-words sentence-length characters-before characters-after starts-clause ends-clause
        ngrams.native-words: written-frequency
        names-and-pronouns: name-odds
        surroundings: written
        network: odds lead doubt-nearby inside-edges inside-before inside-after worst-fit fit-before fit-after fit-of-nothing
        network: spelling-odds spelling-odds-beside order-odds
        learner-habits: text.rate text.chances word-before.rate word-before.chances word-after.rate word-after.chances
        learner-habits: tag-before.rate tag-before.chances tag-after.rate tag-after.chances tags-beside.rate tags-beside.chances
        learner-habits: tags-only.rate tags-only.chances script.rate script.chances
        written-rules: precision match-beside
        word-pairs: rare stop-bigram
        """;

    /// <summary>An older ranker of that format knows only the first so many.</summary>
    public static string[] NamesFor(string fileName, ModelFile ranker)
    {
        var table = fileName == Rankers.Spelling.FileName ? Spelling : fileName == Rankers.Correction.FileName ? Correction : Grammar;
        var names = table.Split('\n').Select(line => line.Split([':', ' ', '\r'], StringSplitOptions.RemoveEmptyEntries))
            .SelectMany(words => words.Skip(1).Select(name => $"{words[0]}.{name}"));
        return [.. names.Take(ranker.Array<int>("width")[0])];
    }
}
