using System.Runtime.InteropServices;
using Zhupi.Checking;
using Zhupi.Checking.Parts.Encoder;
using Zhupi.Checking.Parts.Lstm;
using Zhupi.Training.Corpora;

namespace Zhupi.Training.Lstm;

/// <summary>Writes the marked sentences for the LSTM, with the odds that the encoder gives them for trainer/teach.py.</summary>
internal static class TaughtExamples
{
    public const string Folder = "teaching";

    private const int PassagesAtOnce = 8;

    private static readonly ErrorType[] Types = Enum.GetValues<ErrorType>();

    public static void Write(Workshop workshop)
    {
        var (characters, encoder) = (workshop.Characters, workshop.Model.Part<TextEncoder>());
        var passages = workshop.Marked.Train.Select(marked => marked.WithMisspellings(characters))
            .GroupBy(marked => (marked.File, marked.Sentence.Script, marked.IsCorrection, FoldAssignment.EssayOf(marked.Row)))
            .SelectMany(essay => Passages.Group(essay, marked => marked.Sentence.Folded)).ToList();
        MarkedExamples.Write(workshop, Folder, passages.SelectMany(passage => passage));
        using var odds = File.Create(workshop.WorkPath(Folder, "marked.odds"));
        foreach (var some in passages.Chunk(PassagesAtOnce).AsParallel().AsOrdered().Select(chunk => OddsOf(encoder, chunk)))
        {
            odds.Write(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(some)));
        }
    }

    // For each character, a number for each type: that it lies in such an error, and then that it starts one of each length.
    private static List<Half> OddsOf(TextEncoder encoder, List<MarkedSentence>[] passages)
    {
        var odds = new List<Half>();
        foreach (var passage in encoder.Encode(Array.ConvertAll(passages, own => own.ConvertAll(marked => marked.Sentence))))
        {
            for (var at = 0; at < passage.Folded.Length; at++)
            {
                for (var length = 0; length <= Tagger.LongestSpan; length++)
                {
                    foreach (var type in Types)
                    {
                        odds.Add((Half)(length == 0 ? passage.Odds.OddsInside(type, at) : passage.Odds.OddsOf(type, at, at + length)));
                    }
                }
            }

            passage.Dispose();
        }

        passages.SelectMany(own => own).ToList().ForEach(marked => marked.Sentence.EncoderStates = null);
        return odds;
    }
}
