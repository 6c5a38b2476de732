using System.Text;
using System.Text.RegularExpressions;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake.Encodings;

/// <summary>A text file whose encoding is settled. Several readers can go through it at once.</summary>
/// <param name="Caution">A doubt about the encoding that the user gave.</param>
internal sealed partial record TextSource(Stream Content, TextEncoding Encoding, Message? Caution = null)
{
    private const int BlockBytes = 1 << 14;
    private const int HeadBlocks = 8;

    /// <summary>Enough of the start to tell what the file holds.</summary>
    public string Head => field ??= string.Concat(Chunks().Take(HeadBlocks));

    /// <summary>A byte-order mark outranks the stated encoding, which may be meant for other files of the batch.</summary>
    public static TextSource Open(Stream content, IntakeContext context)
    {
        if (EncodingDetector.FromMark(content.BytesAt(0, 4)) is { } marked)
        {
            return new(content, marked);
        }

        var sample = Sample(content);
        var guess = EncodingDetector.Guess(sample, context.Plausibility);
        if (context.Settings.Encoding is { } stated)
        {
            var doubt = guess is { Rival: null, IsText: true } && guess.Best.Decode(sample) != stated.Decode(sample);
            return new(content, stated, doubt ? Message.Of("encoding.doubted", stated.Name, guess.Best.Name) : null);
        }

        var isDoubtful = guess is not { Rival: null, IsText: true } || !IsWhole(guess.Best);
        if (isDoubtful && DeclaredEncoding(content) is { } declared && IsWhole(declared))
        {
            return new(content, declared);
        }

        return guess switch
        {
            { IsText: false } => throw new UnreadableFileException(Message.Of("encoding.none")),
            { Rival: { } rival } => throw new UnreadableFileException(Message.Of("encoding.ambiguous", guess.Best.Name, rival.Name)),
            _ => new(content, guess.Best),
        };

        bool IsWhole(TextEncoding encoding) =>
            !encoding.Decode(sample, isWhole: sample.Length < EncodingDetector.SampleBytes).Contains('\uFFFD', StringComparison.Ordinal);
    }

    /// <summary>The text in pieces of whole characters, without its byte-order mark or the end-of-file mark of DOS.</summary>
    public IEnumerable<string> Chunks()
    {
        var decoder = Encoding.NewDecoder();
        for (var position = 0L; position < Content.Length; position += BlockBytes)
        {
            var isLast = position + BlockBytes >= Content.Length;
            var chunk = Encoding.Decode(decoder, Content.BytesAt(position, BlockBytes), isLast);
            chunk = position == 0 ? chunk.TrimStart('\uFEFF') : chunk;
            yield return isLast ? chunk.TrimEnd('\u001A', '\0') : chunk;
        }
    }

    /// <summary>The lines, each cut off soon after <paramref name="mostCharacters"/>.</summary>
    public IEnumerable<string> Lines(int mostCharacters)
    {
        var (line, previous) = (new StringBuilder(), '\0');
        foreach (var character in Chunks().SelectMany(chunk => chunk))
        {
            if (character == '\r' || (character == '\n' && previous != '\r'))
            {
                yield return line.ToString();
                line.Clear();
            }
            else if (character != '\n' && line.Length <= mostCharacters)
            {
                line.Append(character);
            }

            previous = character;
        }

        yield return line.ToString();
    }

    /// <summary>The whole text, cut off soon after <paramref name="mostCharacters"/>.</summary>
    public string ReadAll(int mostCharacters)
    {
        var text = new StringBuilder();
        foreach (var chunk in Chunks().TakeWhile(_ => text.Length <= mostCharacters))
        {
            text.Append(chunk);
        }

        return text.ToString();
    }

    /// <summary>What a web page says of itself. It only settles a doubt, since a page that is saved again keeps its old claim.</summary>
    private static TextEncoding? DeclaredEncoding(Stream content) =>
        MetaCharset().Match(System.Text.Encoding.Latin1.GetString(content.BytesAt(0, BlockBytes))) is { Success: true } meta
            ? TextEncoding.Find(meta.Groups[1].Value)
            : null;

    /// <summary>Plain ASCII tells nothing, so the sample starts just before the first byte that is not.</summary>
    private static byte[] Sample(Stream content)
    {
        const int LeadIn = 64;
        for (var position = 0L; position < content.Length; position += BlockBytes)
        {
            if (content.BytesAt(position, BlockBytes).AsSpan().IndexOfAnyExceptInRange((byte)1, (byte)0x7F) is >= 0 and var index)
            {
                return content.BytesAt(Math.Max(position + index - LeadIn, 0) & ~1L, EncodingDetector.SampleBytes);
            }
        }

        return [];
    }

    [GeneratedRegex("""<meta[^<>]{0,200}charset *= *["']?([A-Za-z0-9_-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex MetaCharset();
}
