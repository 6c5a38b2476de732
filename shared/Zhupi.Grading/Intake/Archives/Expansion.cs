namespace Zhupi.Grading.Intake.Archives;

/// <summary>Adds up what a batch's zips, workbooks and documents say they hold, before any of it is unpacked.</summary>
internal sealed class Expansion(Limits limits)
{
    private double bytes;

    /// <exception cref="UnreadableBatchException">The batch is now past the limit.</exception>
    public void Add(string source, double expandedBytes)
    {
        bytes += expandedBytes;
        if (bytes > limits.ExpandedBytes)
        {
            throw new UnreadableBatchException(source, limits.ExpandsTooFar);
        }
    }
}
