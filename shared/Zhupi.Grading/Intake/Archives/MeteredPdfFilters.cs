using System.IO.Compression;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace Zhupi.Grading.Intake.Archives;

/// <summary>PdfPig's own filters, held to the limits. Unlike a zip's entries, a PDF's streams do not state their size.</summary>
/// <param name="unpacked">Is told the size of each stream.</param>
internal sealed class MeteredPdfFilters(Limits limits, Action<long> unpacked) : IFilterProvider
{
    /// <summary>Room for the largest fonts. Pictures are never unpacked.</summary>
    private const int MostBytesPerCharacter = 10;

    private readonly long mostBytes = (long)limits.RowCharacters * MostBytesPerCharacter;

    public IReadOnlyList<IFilter> GetFilters(DictionaryToken dictionary) => Metered(DefaultFilterProvider.Instance.GetFilters(dictionary));

    public IReadOnlyList<IFilter> GetNamedFilters(IReadOnlyList<NameToken> names) =>
        Metered(DefaultFilterProvider.Instance.GetNamedFilters(names));

    public IReadOnlyList<IFilter> GetAllFilters() => Metered(DefaultFilterProvider.Instance.GetAllFilters());

    private List<IFilter> Metered(IEnumerable<IFilter> filters) => [.. filters.Select(filter => new MeteredFilter(filter, this))];

    private void Charge(long bytes) => unpacked(bytes <= mostBytes ? bytes : throw new UnreadableFileException(limits.RowTooLong));

    /// <summary>Counts without keeping, and no further than the limit.</summary>
    private long InflatedSize(Memory<byte> packed)
    {
        const int HeaderBytes = 2;
        var deflated = new MemoryStream(packed[Math.Min(HeaderBytes, packed.Length)..].ToArray());
        using var stream = new DeflateStream(deflated, CompressionMode.Decompress);
        Span<byte> buffer = stackalloc byte[1 << 14];
        var size = 0L;
        try
        {
            while (size <= mostBytes && stream.Read(buffer) is > 0 and var count)
            {
                size += count;
            }
        }
        catch (InvalidDataException)
        {
            // What to make of damage is for the real filter to say.
        }

        return size;
    }

    private sealed class MeteredFilter(IFilter inner, MeteredPdfFilters meter) : IFilter
    {
        public bool IsSupported => inner.IsSupported;

        public Memory<byte> Decode(Memory<byte> input, DictionaryToken streamDictionary, IFilterProvider filterProvider, int filterIndex)
        {
            meter.Charge(inner is FlateFilter ? meter.InflatedSize(input) : 0);
            var output = inner.Decode(input, streamDictionary, filterProvider, filterIndex);
            meter.Charge(inner is FlateFilter ? 0 : output.Length);
            return output;
        }
    }
}
