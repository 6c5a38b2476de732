namespace Zhupi.Grading.Reports;

internal static class WholeFile
{
    /// <summary>Writes a file that takes the place of an older one only when it is whole.</summary>
    public static async Task WriteAsync(string path, Func<Stream, Task> write)
    {
        var partial = $"{path}.{Environment.ProcessId}.partial";
        try
        {
            await using (var file = File.Create(partial, 1 << 16))
            {
                await write(file);
            }

            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }
}
