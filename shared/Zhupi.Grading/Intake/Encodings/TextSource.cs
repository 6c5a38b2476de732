using System.Text;

namespace Zhupi.Grading.Intake.Encodings;

/// <summary>A text file whose encoding is settled. Several readers can go through it at once.</summary>
/// <param name="Caution">A doubt about the encoding that the user gave.</param>
internal sealed record TextSource(Stream Content, TextEncoding Encoding, string? Caution = null)
{
    private const int BlockBytes = 1 << 14;
    private const int HeadBlocks = 8;
    private const string Cure = "Name its encoding with --encoding, or save it as UTF-8.";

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
            return new(content, stated, doubt ? $"It was read as {stated.Name}, as asked, but looks like {guess.Best.Name}." : null);
        }

        return guess switch
        {
            { IsText: false } => throw new UnreadableFileException($"It is not text in any usual encoding, and may be damaged. {Cure}"),
            { Rival: { } rival } => throw new UnreadableFileException($"It could be in {guess.Best.Name} or in {rival.Name}. {Cure}"),
            _ => new(content, guess.Best),
        };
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
}
