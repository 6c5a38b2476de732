namespace Zhupi.Grading;

/// <summary>The version that every stored essay and tally carries.</summary>
internal static class StoredFormat
{
    public const int Version = 1;

    /// <param name="newest">For a kind of thing that has later formats too.</param>
    public static void Require(int version, string what, int newest = Version)
    {
        if (version < Version || version > newest)
        {
            throw new InvalidDataException(version > newest
                ? $"A stored {what} has format {version}, but this Zhupi reads format {newest}. Update Zhupi."
                : $"A stored {what} is damaged: there is no format {version}.");
        }
    }
}
