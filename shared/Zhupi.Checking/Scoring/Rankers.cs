using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Parts.Particles;
using Zhupi.Checking.Proposing.Grammar;
using Zhupi.Checking.Scoring.Corrections;
using Zhupi.Checking.Scoring.Format1;
using Zhupi.Checking.Scoring.Grammar;
using Zhupi.Checking.Scoring.Joining;
using Zhupi.Checking.Scoring.Spelling;

namespace Zhupi.Checking.Scoring;

/// <summary>Every ranker, and every kind of evidence that it sees. Their order does not matter.</summary>
internal static class Rankers
{
    public static RankerKind<SpellingCase> Spelling { get; } = new("spelling-ranker.bin",
    [
        new("edit", _ => new SpellingEditEvidence()),
        new("network", _ => new SpellingLstmEvidence()),
        new("network+ngrams", _ => new SpellingRivalEvidence()),
        new("ngrams", _ => new FluencyEvidence()),
        new("learner-habits", model => new SpellingHabitEvidence(model)),
        new("sound-and-shape", model => new LikenessEvidence(model)),
        new("names-and-pronouns", model => new NameAndPronounEvidence(model)) { Needs = PersonalNames.FileName },
        new("de-rules", model => new DeParticleEvidence(model)) { Needs = ParticleChooser.FileName },
        new("surroundings", _ => new SpellingSurroundingsEvidence()),
    ]);

    public static RankerKind<CorrectionCase> Correction { get; } = new("correction-ranker.bin",
    [
        new("edit", _ => new CorrectionEditEvidence()),
        new("network", _ => new CorrectionLstmEvidence()),
        new("ngrams", _ => new FluencyEvidence()),
        new("learner-habits", _ => new CorrectionHabitEvidence()),
        new("surroundings", _ => new SurroundingsEvidence()),
    ]);

    /// <summary>It also sees all that <see cref="Correction"/> sees of the error's best correction.</summary>
    public static RankerKind<GrammarCase> Grammar { get; } = new("grammar-ranker.bin",
    [
        .. Correction.Kinds.Select(kind => new EvidenceKind<GrammarCase>(kind.Name, kind.Open) { Needs = kind.Needs }),
        new("edit", _ => new PlaceEvidence()),
        new("network", _ => new GrammarLstmEvidence()),
        new("ngrams", model => new GrammarNgramEvidence(model)),
        new("learner-habits", model => new GrammarHabitEvidence(model)),
        new("names-and-pronouns", model => new NameEvidence(model)) { Needs = PersonalNames.FileName },
        new("written-rules", model => new RuleEvidence(model)),
        new("word-pairs", model => new WordPairEvidence(model)) { IsRetired = true },
    ]);

    /// <summary>Weighs <see cref="Spelling"/> against the encoder. It is fitted on dev data, so it can afford little evidence.</summary>
    public static RankerKind<Ranked<SpellingCase>> SpellingJoiner { get; } = new("spelling-joiner.bin",
    [
        new("ranker", _ => new RankerEvidence<SpellingCase>()),
        new("encoder", _ => new SpellingEncoderEvidence()),
        new("register", _ => new RegisterEvidence<SpellingCase>(subject => subject.Reading)),
    ]);

    /// <summary>The same for <see cref="Grammar"/>.</summary>
    public static RankerKind<Ranked<GrammarCase>> GrammarJoiner { get; } = new("grammar-joiner.bin",
    [
        new("ranker", _ => new RankerEvidence<GrammarCase>()),
        new("encoder", _ => new GrammarEncoderEvidence()),
        new("outline", _ => new GrammarOutlineEvidence()),
        new("register", _ => new RegisterEvidence<GrammarCase>(subject => subject.Reading)),
    ]);
}
