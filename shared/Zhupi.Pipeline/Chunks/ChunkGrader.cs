using Zhupi.Checking;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Localization;

namespace Zhupi.Pipeline.Chunks;

/// <summary>Checks and measures the essays of a chunk. Safe to share between threads.</summary>
internal sealed class ChunkGrader(Checker checker, CheckerModel model)
{
    private readonly EssayGrader grader = new(model, checker);

    public GradedChunk Grade(Chunk chunk, CancellationToken cancellation)
    {
        List<GradedEssay> essays = [];
        var remarks = new Remarks([], []);
        foreach (var item in chunk.Items)
        {
            cancellation.ThrowIfCancellationRequested();
            switch (item)
            {
                case { Rejection: { } rejection }:
                    remarks.Rejected.Add(rejection);
                    break;
                case { Warning: { } warning }:
                    remarks.Warnings.Add(warning);
                    break;
                case { Essay: { } essay, Sentences: { } sentences }:
                    try
                    {
                        essays.Add(grader.Grade(essay, checker.Check(essay.Text, sentences, keepsUnsure: true)));
                    }
                    catch (Exception error) when (!IsTheMachines(error))
                    {
                        var reason = Message.Of("run.checkerFailed", error.GetType().Name, error.Message);
                        remarks.Rejected.Add(Rejection.Of(essay.Source, essay.Row, reason));
                    }

                    break;
                default:
                    throw new InvalidDataException("A stored chunk is damaged: it has an empty row.");
            }
        }

        return new GradedChunk(essays, remarks);
    }

    // The checker is deterministic, so any other failure would come again. These may pass, and no essay must be blamed for them.
    private static bool IsTheMachines(Exception error) =>
        error is OutOfMemoryException or IOException or UnauthorizedAccessException or ModelException or TypeInitializationException;
}
