using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Training.Corpora;

namespace Zhupi.Training.Neural;

/// <summary>Checks that the checker's network in integers gives what the trainer's gave for the same sentences.</summary>
internal static class Parity
{
    private const int Sentences = 40;

    // In log-odds. Rounding to seven bits costs about a tenth of this; a layer that differs costs many times as much.
    private const double MostMeanDifference = 0.5;

    // A network that has learned little gives nearly the same odds everywhere, and even a wrong layer stays within the above.
    private const double MostShareOfSpread = 0.2;

    private static readonly int OddsPerCharacter = 2 * Enum.GetValues<ErrorType>().Length;

    /// <summary>What the trainer is asked about, as the examples named <c>reference</c>.</summary>
    public static List<MarkedSentence> Reference(Workshop workshop) => [.. workshop.Marked.Dev.Take(Sentences)];

    /// <param name="folder">Where trainer/training.py wrote its odds.</param>
    /// <exception cref="InvalidDataException">The two differ by more than rounding.</exception>
    public static void Check(Workshop workshop, string folder, Func<AnalysedSentence, INetworkReading> read)
    {
        var ours = Reference(workshop).SelectMany(marked => OddsOf(read(marked.Sentence), marked.Sentence.Length)).ToList();
        var theirs = RawArrays.Read(folder, "reference-odds");
        var difference = ours.Count == theirs.Length ? ours.Zip(theirs, (one, other) => Math.Abs(one - other)).Average() : double.NaN;
        var most = Math.Min(MostMeanDifference, MostShareOfSpread * SpreadOf(theirs));
        var figure = $"The trainer's and the checker's log-odds differ by {difference:F3} on average, and may by {most:F3}";
        Console.Error.WriteLine(difference <= most ? figure : throw new InvalidDataException(figure + ". That is a fault."));
    }

    // How far an output lies from its own mean over the characters, on average.
    private static double SpreadOf(float[] odds) => odds.Index().GroupBy(one => one.Index % OddsPerCharacter, one => one.Item)
        .Select(output => (Values: output, Mean: output.Average()))
        .Average(output => output.Values.Average(value => Math.Abs(value - output.Mean)));

    // For each character and type: that it is inside an error, and that it and the next character are exactly one.
    private static IEnumerable<float> OddsOf(INetworkReading network, int length) =>
        from at in Enumerable.Range(0, length - 1)
        from type in Enum.GetValues<ErrorType>()
        from odds in (float[])[network.OddsInside(type, at), network.OddsOf(type, at, at + 2)]
        select odds;
}
