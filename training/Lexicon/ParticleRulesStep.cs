using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Particles;
using Zhupi.Training.Corpora;

namespace Zhupi.Training.Lexicon;

/// <summary>Induces the rules for 的, 得 and 地 from native text and from the learners' corrected text.</summary>
internal static class ParticleRulesStep
{
    // 的 is thirty times as common as the other two, so it is sampled more thinly and its rules must be purer.
    private const int SentencesForCommon = 30_000;
    private const int SentencesForRare = 600_000;
    private const double PrecisionForCommon = 0.97;
    private const double PrecisionForRare = 0.6;
    private const int LeastRows = 3;

    // What a case weighs, but for a native 得 or 地, which weighs 1.
    private const int Weight = 3;

    private static readonly string[] Heading =
    [
        ParticleChooser.FormatLine,
        "# Rules for 的, 得 and 地, induced by LEM2. A line holds the particle; the weighted cases of 的, 得 and 地 that met the",
        "# conditions; and the conditions, on the two words to each side (in Simplified) and their jieba tags. # is a sentence's edge.",
    ];

    public static void Run(Workshop workshop)
    {
        var characters = workshop.Characters;
        var common = Sample(workshop.Native.Train, SentencesForCommon);
        var rare = Sample(workshop.Native.Train, SentencesForRare).Where(sentence => sentence.AsSpan().ContainsAny('得', '地'));
        List<(ParticleCase, int)> native =
        [
            .. CasesIn(common.Select(characters.Fold)).Where(found => found.Particle == '的').Select(found => (found, Weight)),
            .. CasesIn(rare.Select(characters.Fold)).Where(found => found.Particle != '的').Select(found => (found, 1)),
        ];
        workshop.LearnWithFolds(ParticleChooser.FileName, (sentences, path) =>
        {
            var rules = Induce([.. native, .. CasesIn(Corrections(sentences, characters)).Select(found => (found, Weight))]);
            File.WriteAllText(path, string.Concat(Heading.Concat(rules.Select(rule => rule.ToString())).Select(line => line + "\n")));
        });

        var dev = CasesIn(Corrections(workshop.Marked.Dev, characters));
        foreach (var (particle, figure) in HiddenParticles.Score(ParticleChooser.Open(workshop.Model), dev))
        {
            Console.Error.WriteLine($"hidden {particle} on dev: {figure}");
        }
    }

    public static List<ParticleRule> Induce(IReadOnlyList<(ParticleCase Case, int Weight)> cases)
    {
        var numbers = new Dictionary<Condition, int>();
        int NumberOf(string value, int attribute) =>
            numbers.TryAdd(new(attribute, value), numbers.Count) ? numbers.Count - 1 : numbers[new(attribute, value)];
        var lem2 = new Lem2([.. cases.Select(each => each.Case.Window.Select(NumberOf).ToArray())], [.. cases.Select(each => each.Weight)]);
        var conditions = numbers.ToDictionary(number => number.Value, number => number.Key);
        int[] particles = [.. cases.Select(each => ParticleWindow.Particles.IndexOf(each.Case.Particle, StringComparison.Ordinal))];
        var rules = new List<ParticleRule>();
        foreach (var (index, particle) in ParticleWindow.Particles.Index())
        {
            var precision = particle == '的' ? PrecisionForCommon : PrecisionForRare;
            foreach (var pairs in lem2.Cover(Array.ConvertAll(particles, own => own == index), precision, LeastRows))
            {
                var counts = new int[ParticleWindow.Particles.Length];
                lem2.Matching(pairs).ForEach(row => counts[particles[row]] += cases[row].Weight);
                rules.Add(new ParticleRule(particle, counts, [.. pairs.Select(pair => conditions[pair])]));
            }
        }

        return rules;
    }

    private static IEnumerable<string> Sample(List<string> sentences, int about)
    {
        var stride = Math.Max((int)Math.Round((double)sentences.Count / about), 1);
        return sentences.Where((_, index) => index % stride == 0);
    }

    private static IEnumerable<string> Corrections(IEnumerable<MarkedSentence> sentences, CharacterTable characters) =>
        sentences.Select(marked => marked.Corrected() is { } text ? characters.Fold(text, marked.Sentence.Script) : null)
            .OfType<string>().Distinct();

    private static IEnumerable<ParticleCase> CasesIn(IEnumerable<string> folded) =>
        folded.Select(Segmenter.Cut).SelectMany(HiddenParticles.Collect);
}
