using System.Text.RegularExpressions;
using Zhupi.Checking.Text;
using Zhupi.Grading.Intake.Values;

namespace Zhupi.Grading.Intake.Naming;

/// <summary>A stretch of one part of a name that is all of one kind: an id, a title, a person's name.</summary>
/// <param name="Files">How many of the batch's files have it.</param>
/// <param name="IsShared">Whether nearly all do.</param>
internal sealed record Segment(int Part, Range Range, string Text, NameKind Kind, int Files, bool IsShared);

/// <summary>Cuts names such as "HW3 Anna Berg" or 1130012王小明 into segments, going by all the names of the batch.</summary>
internal sealed partial class NameSplitter
{
    private const double SharedFrom = 0.8;

    private readonly Dictionary<string, int> filesWithWord = [];
    private readonly Normalizer normalizer;
    private readonly NameKinds kinds;
    private readonly int files;

    // In 我的家王小明 nothing marks the end of the title but that every name begins with it.
    private readonly string sharedStart;
    private readonly string sharedEnd;

    /// <param name="names">Each file's parts.</param>
    public NameSplitter(IReadOnlyList<IReadOnlyList<string>> names, IntakeContext context)
    {
        (normalizer, kinds, files) = (context.Normalizer, context.NameKinds, names.Count);
        sharedStart = AsSharedTitle(SharedStart(names.Select(parts => parts.Count > 0 ? parts[0] : "")));
        sharedEnd = AsSharedTitle(Reverse(SharedStart(names.Select(parts => parts.Count > 0 ? Reverse(parts[^1]) : ""))));
        var words = names.SelectMany(parts => parts.SelectMany(part => WordsOf(part).Select(word => KeyOf(part[word]))).Distinct());
        foreach (var word in words)
        {
            filesWithWord[word] = filesWithWord.GetValueOrDefault(word) + 1;
        }
    }

    public bool IsShared(int filesWithIt) => filesWithIt > 1 && filesWithIt >= SharedFrom * files;

    public List<Segment> Split(IReadOnlyList<string> parts) => [.. parts.SelectMany(SplitPart)];

    private static string Reverse(string text) => string.Concat(Enumerable.Reverse(text));

    private static string SharedStart(IEnumerable<string> texts) =>
        texts.DefaultIfEmpty("").Aggregate((shared, text) => shared[..shared.AsSpan().CommonPrefixLength(text)]);

    private string AsSharedTitle(string shared) =>
        shared.Count(Han.Is) > 1 && (files > 2 || (files == 2 && kinds.KindOf(shared) == NameKind.Title)) ? shared : "";

    private string KeyOf(string word) => normalizer.Fold(word);

    private IEnumerable<Segment> SplitPart(string part, int index)
    {
        var words = WordsOf(part).ConvertAll(range => SegmentOf(part, index, range, filesWithWord.GetValueOrDefault(KeyOf(part[range]))));
        for (var at = words.Count - 1; at >= 0 && words.Count > 1; at--)
        {
            if (at + 1 < words.Count && words[at + 1].Kind == NameKind.Title && kinds.IsArticle(words[at].Text))
            {
                words[at] = words[at] with { Kind = NameKind.Title };
            }
            else if (files < 3 && words[at].Kind == NameKind.Person)
            {
                // Two learners may well share a family name.
                words[at] = words[at] with { IsShared = false };
            }
        }

        List<Segment> segments = [];
        foreach (var word in words)
        {
            if (segments is [.., var last] && GroupOf(last) == GroupOf(word))
            {
                var joined = SegmentOf(part, index, last.Range.Start..word.Range.End, Math.Min(last.Files, word.Files));
                var kind = last.Kind is NameKind.Id or NameKind.Title ? last.Kind : joined.Kind;
                segments[^1] = joined with { Kind = kind, IsShared = last.IsShared };
            }
            else
            {
                segments.Add(word);
            }
        }

        return segments switch
        {
            [] => [SegmentOf(part, index, .., files: 1)],
            [var only] => [only with { Range = .., Text = part }],
            _ => segments,
        };

        static (NameKind, bool) GroupOf(Segment word) => (word.Kind == NameKind.Person ? NameKind.Plain : word.Kind, word.IsShared);
    }

    private Segment SegmentOf(string part, int index, Range range, int files) =>
        new(index, range, part[range], kinds.KindOf(part[range]), files, IsShared(files));

    private List<Range> WordsOf(string part)
    {
        var start = part.StartsWith(sharedStart, StringComparison.Ordinal) && part.AsSpan(sharedStart.Length) is [var a, var b, ..]
            && Han.Is(a) && Han.Is(b) ? sharedStart.Length : 0;
        var end = part.EndsWith(sharedEnd, StringComparison.Ordinal) && part.AsSpan(..^sharedEnd.Length) is [.., var y, var z]
            && Han.Is(y) && Han.Is(z) ? Math.Max(part.Length - sharedEnd.Length, start) : part.Length;
        return
        [
            .. from stretch in new[] { 0..start, start..end, end..part.Length }
               from word in Word().Matches(part[stretch])
               select (stretch.Start.Value + word.Index)..(stretch.Start.Value + word.Index + word.Length),
        ];
    }

    /// <summary>A run of Chinese or of anything else, with a short number that follows it: 第3課, Unit 3, A-10001.</summary>
    [GeneratedRegex("""
        ( [\p{Lo}\p{Lm}]+ ([0-9]{1,4}[\p{Lo}\p{Lm}]+)?
        | (([A-Za-z]{1,2}|[0-9]+)-(?=[0-9]{5}))? [^\s\p{Lo}\p{Lm}()（）【】\[\]+,，、－-]+ )
        ( [\ -]? ([(（][0-9]{1,4}[)）] | [0-9]{1,4}(?![0-9A-Za-z])) )*
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Word();
}
