using Zhupi.Checking.Grammar.Ranking;
using Zhupi.Checking.Network;
using Zhupi.Checking.Ranking;
using Zhupi.Checking.Spelling.Ranking;
using Zhupi.Checking.Tests.Rules;

namespace Zhupi.Checking.Tests;

/// <summary>A school's model finds its evidence by place. These lists may grow at their ends, and nowhere else.</summary>
public class EvidenceOrderTests
{
    [Fact]
    public void Spelling_evidence_keeps_its_places()
    {
        using var tagged = Sentences.Model.Part<Tagger>().Tag(Sentences.Of("我很高心。"));
        var (candidates, evidence) = (new SpellingCandidates(Sentences.Model).In(tagged), new EvidenceList());

        new SpellingEvidence(Sentences.Model).Describe(tagged, candidates[0], candidates, evidence);

        Assert.Equal(
            "5 Edit; 13 Network; 3 Network, Ngrams; 4 NativeCharacters; 3 LearnerCharacters; 5 NativeWords; 1 Ngrams; 14 LearnerHabits; "
            + "14 SoundAndShape; 6 NamesAndPronouns; 2 DeRules; 3 Surroundings; 1 SoundAndShape",
            Layout(evidence));
    }

    [Fact]
    public void Grammar_evidence_keeps_its_places()
    {
        using var tagged = Sentences.Model.Part<Tagger>().Tag(Sentences.Of("我想買一個衣服。"));

        Assert.Equal(
            "6 Edit; 4 Network; 4 NativeCharacters; 3 LearnerCharacters; 5 NativeWords; 1 Ngrams; 3 LearnerHabits; 1 Surroundings; "
            + "2 Ngrams; 3 Network; 9 Edit; 1 NativeWords; 1 NamesAndPronouns; 1 Surroundings; 13 Network; 16 LearnerHabits; "
            + "2 WrittenRules; 2 WordPairs",
            Layout(new GrammarEvidence(Sentences.Model).On(tagged).First().Evidence));
    }

    private static string Layout(EvidenceList evidence)
    {
        var kinds = evidence.Kinds.ToArray();
        int[] starts = [.. Enumerable.Range(0, kinds.Length).Where(at => at == 0 || kinds[at] != kinds[at - 1]), kinds.Length];
        return string.Join("; ", starts.Zip(starts[1..], (start, end) => $"{end - start} {kinds[start]}"));
    }
}
