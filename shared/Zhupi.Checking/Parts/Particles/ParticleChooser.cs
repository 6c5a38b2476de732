using System.Numerics;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Particles;

/// <summary>How strongly the rules speak for each of 的, 得 and 地. The three shares add up to 1.</summary>
internal readonly record struct ParticleSupport(float Attributive, float Complement, float Adverbial)
{
    public char Best => Attributive >= Math.Max(Complement, Adverbial) ? '的' : Complement >= Adverbial ? '得' : '地';

    public float this[char particle] => particle switch { '的' => Attributive, '得' => Complement, '地' => Adverbial, _ => 0 };
}

/// <summary>Chooses among 的, 得 and 地 by rules that LEM2 induced (Yeh and Yeh 2015), without looking at the one that was written.</summary>
internal sealed class ParticleChooser(IEnumerable<ParticleRule> rules) : IModelPart<ParticleChooser>
{
    public const string FileName = "de-particle-rules.txt";
    public const string FormatLine = "# format 1";

    // Where no rule matches, and, as if it were two more cases, what a rule of few cases is drawn towards.
    private const float CasesOfPrior = 2;
    private static readonly Vector3 Prior = new(0.9f, 0.05f, 0.05f);

    private readonly Dictionary<Condition, ParticleRule[]> byRarestCondition =
        rules.GroupBy(rule => rule.Conditions[0]).ToDictionary(group => group.Key, group => group.ToArray());

    public static ParticleChooser Open(ModelFolder folder)
    {
        var path = folder.PathOf(FileName);
        var lines = File.ReadAllLines(path);
        return lines is [FormatLine, ..]
            ? new ParticleChooser(lines.Index().Where(line => line.Item is not ([] or ['#', ..])).Select(line =>
                ParticleRule.Parse(line.Item) ?? throw new ModelException($"{path}, line {line.Index + 1}: this is not a rule.")))
            : throw new ModelException($"{path} does not begin with \"{FormatLine}\", so this Zhupi cannot read it.");
    }

    public ParticleSupport At(AnalysedSentence sentence, int at) => Weigh(ParticleWindow.At(sentence, at));

    /// <summary>The particles' shares of each matching rule's cases, averaged over the rules.</summary>
    public ParticleSupport Weigh(string[] window)
    {
        var (shares, matched) = (Vector3.Zero, 0);
        for (var attribute = 0; attribute < window.Length; attribute++)
        {
            foreach (var rule in byRarestCondition.GetValueOrDefault(new Condition(attribute, window[attribute]), []))
            {
                if (rule.Matches(window))
                {
                    var cases = new Vector3(rule.Cases[0], rule.Cases[1], rule.Cases[2]) + (CasesOfPrior * Prior);
                    (shares, matched) = (shares + (cases / Vector3.Sum(cases)), matched + 1);
                }
            }
        }

        var support = matched > 0 ? shares / matched : Prior;
        return new ParticleSupport(support.X, support.Y, support.Z);
    }
}
