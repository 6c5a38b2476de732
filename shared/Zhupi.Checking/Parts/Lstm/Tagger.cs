using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Neural;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Parts.Lstm;

/// <summary>
/// The network's second half. It reads the <see cref="FillerNetwork"/>'s states and its surprise at each character, and says what a
/// marker would mark. training/trainer/network.py computes the same.
/// </summary>
internal sealed class Tagger(ModelFile file, FillerNetwork fillers) : IModelPart<Tagger>
{
    public const int LongestSpan = 10;

    private readonly TaggerInputs inputs = new(file, fillers);
    private readonly Recurrence forwards = new(file, "tagger_forwards", backwards: false);
    private readonly Recurrence backwards = new(file, "tagger_backwards", backwards: true);
    private readonly SpanHead spans = new(file);
    private readonly QuantisedMatrix repair = new(file, "repair");
    private readonly MappedArray<float> repairTypes = file.Array<float>("repair_types");

    public Vocabulary Vocabulary => fillers.Vocabulary;

    public static Tagger Open(ModelFolder folder) => new(folder.Map(FillerNetwork.FileName), folder.Part<FillerNetwork>());

    public LstmReading Tag(AnalysedSentence sentence) => Tag([sentence])[0];

    /// <summary>Each sentence comes out as it would alone; a few of about one length are merely quicker together.</summary>
    public LstmReading[] Tag(IReadOnlyList<AnalysedSentence> sentences)
    {
        var states = fillers.Read([.. sentences.Select(sentence => sentence.Folded)]);
        var prepared = sentences.Zip(states, inputs.Of).ToArray();
        var rows = Array.ConvertAll(prepared, sentence => sentence.Rows);
        var (forwardStates, backwardStates) = (Run(forwards, rows), Run(backwards, rows));
        return [.. sentences.Select((sentence, index) =>
        {
            using Rows own = rows[index], before = forwardStates[index], after = backwardStates[index];
            var tagged = new Rows(own.Count, own.Width + before.Width + after.Width);
            for (var at = 0; at < own.Count; at++)
            {
                Rows.Join(own[at], before[at], after[at], tagged[at]);
            }

            return new LstmReading(sentence, this, states[index], tagged, spans.Score(tagged, sentence.Script), prepared[index].Fits);
        })];
    }

    /// <summary>The natural logarithm of each filler's probability as the correction of an error, knowing what was written.</summary>
    public Rows Repairs(LstmStates states, Rows tagged, Edit error, FillerChoice choice)
    {
        Span<float> edges = stackalloc float[repair.Inputs];
        Span<float> hint = stackalloc float[fillers.HiddenWidth];
        Span<float> hidden = stackalloc float[fillers.HiddenWidth];
        Span<float> query = stackalloc float[fillers.QueryWidth];
        Rows.Join(tagged[error.Start], tagged[Math.Max(error.End - 1, error.Start)], [], edges);
        repair.Apply(edges, hint);
        repairTypes.AddRow((int)error.Type, hint);
        states.Hidden(error.Start, error.End, hidden, hint);
        fillers.Ask(hidden, query);
        return fillers.Distribution(query, choice);
    }

    private static Rows[] Run(Recurrence reader, Rows[] sentences)
    {
        var gates = Array.ConvertAll(sentences, rows => rows.Through(reader.Input));
        var outputs = reader.Run(Array.ConvertAll(sentences, rows => rows.Count), (sentence, row) => gates[sentence][row]);
        Array.ForEach(gates, rows => rows.Dispose());
        return outputs;
    }
}
