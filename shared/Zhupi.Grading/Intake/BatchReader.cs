using Zhupi.Checking;

namespace Zhupi.Grading.Intake;

/// <summary>Reads a batch in any form that a teacher saves.</summary>
internal static class BatchReader
{
    /// <summary>Yields the batch's essays, rejections and warnings in its order, reading as it goes. The stream stays open.</summary>
    /// <param name="content">Seekable, and best a local file, since it is read more than once.</param>
    /// <exception cref="UnreadableBatchException">Before the first item.</exception>
    public static IEnumerable<BatchItem> Read(Stream content, string fileName, IntakeSettings settings, CheckerModel model) =>
        Read(content, fileName, new IntakeContext(settings, model, Limits.Standard));

    /// <inheritdoc cref="Read(Stream, string, IntakeSettings, CheckerModel)"/>
    public static IEnumerable<BatchItem> Read(Stream content, string fileName, IntakeContext context)
    {
        // Reading costs little beside checking. A first pass refuses a batch that breaks off or is too large before any of it is checked.
        _ = new BatchWalk(context).Read(content, fileName).Count();
        foreach (var item in new BatchWalk(context).Read(content, fileName).Where(item => item is Essay or Remark))
        {
            yield return item;
        }
    }
}
