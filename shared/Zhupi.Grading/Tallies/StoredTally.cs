using System.Text;
using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Tallies;

/// <summary>
/// The stored form of a <see cref="Tally"/>: a format byte, then its parts. All but its clusters fit one binary property of a row.
/// </summary>
internal static class StoredTally
{
    public const int MostBytes = 64 * 1024;

    // Far more than a report shows, so that a mistake which is common only over several batches is still counted.
    private const int MostMistakes = 200;

    // It ends in a class and a learner's name. A tally with neither keeps format 1.
    private const byte FormatWithNames = 3;

    // After the names come the teachers' verdicts. No row of a run has any: only what is recounted after reviews.
    private const byte FormatWithVerdicts = 4;

    // After the verdicts come the clusters, which only groups have.
    private const byte FormatWithClusters = 5;

    public static byte[] ToBytes(this Tally tally)
    {
        for (var mistakes = MostMistakes; ; mistakes /= 2)
        {
            var bytes = Write(tally, mistakes);
            if (bytes.Length <= MostBytes)
            {
                return tally.Clusters.Count == 0 ? bytes : [.. bytes, .. WriteClusters(tally)];
            }

            if (mistakes == 0)
            {
                throw new InvalidDataException(
                    $"The errors fall into {tally.Categories.Count} categories, which is more than can be stored.");
            }
        }
    }

    /// <exception cref="InvalidDataException">It is damaged, or of a newer format.</exception>
    public static Tally FromBytes(byte[] bytes)
    {
        try
        {
            using var reader = new BinaryReader(new MemoryStream(bytes));
            var format = reader.ReadByte();
            StoredFormat.Require(format, "tally", newest: FormatWithClusters);
            var tally =
                new Tally { Errors = ReadOccurrences(reader), OneClassifier = ReadOccurrences(reader), YiGe = ReadOccurrences(reader) };
            Array.ForEach(SumsOf(tally), sums => sums.Read(reader));
            reader.ReadList(() => (Id: reader.ReadString(), Found: ReadOccurrences(reader)))
                .ForEach(category => tally.Categories.Add(category.Id, category.Found));
            var day = reader.ReadInt32();
            tally.Latest = new Particulars(day < 0 ? null : DateOnly.FromDayNumber(day), reader.ReadString(), reader.ReadString());
            tally.Learners.Read(reader);
            tally.Mistakes.Read(reader);
            if (format >= FormatWithNames)
            {
                var (group, name) = (reader.ReadString(), reader.ReadList(reader.ReadString).FirstOrDefault());
                tally.Latest = tally.Latest with { Class = group, LearnerName = name };
            }

            for (var left = format >= FormatWithVerdicts ? reader.ReadNumber() : 0; left > 0; left--)
            {
                tally.Verdicts.Add(
                    reader.ReadString(), new(reader.ReadNumber(), reader.ReadNumber(), reader.ReadNumber(), reader.ReadNumber()));
            }

            if (format >= FormatWithClusters)
            {
                tally.Clusters.Read(reader, CategoriesOf(tally));
            }

            return tally;
        }
        catch (Exception error) when (error is IOException or FormatException or ArgumentException or OverflowException)
        {
            throw new InvalidDataException($"A stored tally is damaged: {error.Message}", error);
        }
    }

    private static byte[] Write(Tally tally, int mistakes)
    {
        var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, Encoding.UTF8);
        var format = tally.Clusters.Count > 0 ? FormatWithClusters
            : tally.Verdicts.Count > 0 ? FormatWithVerdicts
            : tally.Latest is not { Class: Essay.Unknown, LearnerName: null } ? FormatWithNames
            : (byte)StoredFormat.Version;
        writer.Write(format);
        Write(writer, tally.Errors);
        Write(writer, tally.OneClassifier);
        Write(writer, tally.YiGe);
        Array.ForEach(SumsOf(tally), sums => sums.Write(writer));
        writer.WriteList(CategoriesOf(tally), category =>
        {
            writer.Write(category);
            Write(writer, tally.Categories[category]);
        });
        writer.Write(tally.Latest.Date?.DayNumber ?? -1);
        writer.Write(tally.Latest.Level);
        writer.Write(tally.Latest.L1);
        tally.Learners.Write(writer);
        tally.Mistakes.Write(writer, mistakes);
        if (format >= FormatWithNames)
        {
            writer.Write(tally.Latest.Class);
            writer.WriteList(tally.Latest.LearnerName is { } name ? [name] : Array.Empty<string>(), writer.Write);
        }

        if (format >= FormatWithVerdicts)
        {
            writer.WriteList(tally.Verdicts.Keys.Order(StringComparer.Ordinal).ToList(), category =>
            {
                var (kept, changed, rejected, added) = tally.Verdicts[category];
                writer.Write(category);
                writer.WriteNumbers(kept, changed, rejected, added);
            });
        }

        return bytes.ToArray();
    }

    private static byte[] WriteClusters(Tally tally)
    {
        var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes, Encoding.UTF8);
        tally.Clusters.Write(writer, CategoriesOf(tally));
        return bytes.ToArray();
    }

    private static List<string> CategoriesOf(Tally tally) => [.. tally.Categories.Keys.Order(StringComparer.Ordinal)];

    private static Sums[] SumsOf(Tally tally) => [tally.Totals, tally.Types, tally.LeUses, tally.LeErrors, tally.Rates];

    private static void Write(BinaryWriter writer, Occurrences found) =>
        writer.WriteNumbers(found.Count, found.Essays, found.Squares, found.TimesCharacters);

    private static Occurrences ReadOccurrences(BinaryReader reader) =>
        new(reader.ReadNumber(), reader.ReadNumber(), reader.ReadNumber(), reader.ReadNumber());
}
