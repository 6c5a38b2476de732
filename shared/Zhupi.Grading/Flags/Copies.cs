using System.Text;
using Zhupi.Checking.Parts.Characters;

namespace Zhupi.Grading.Flags;

/// <summary>An essay of the batch, as far as the search for copies must keep it in memory.</summary>
/// <param name="Writer">The same number for the same learner.</param>
/// <param name="IsGiven">Whether a shingle is wording that its writer was given.</param>
internal sealed record SignedEssay(int Writer, uint[] Signature, Func<uint, bool> IsGiven);

/// <summary>
/// Finds the essays of which much stands in another learner's. Buckets name a few likely sources for each essay, and only those pairs are
/// compared. Their texts wait on disk.
/// </summary>
internal sealed class Copies : IDisposable
{
    // Of what is left of the essay without the given wording.
    private const double LeastShare = 0.3;
    private const int FewestCharacters = 20;
    private const int ShortestPassage = 12;

    private readonly IReadOnlyList<SignedEssay> essays;
    private readonly CharacterTable characters;
    private readonly ILookup<int, int> suspectsBySource;
    private readonly HashSet<int> paired;
    private readonly Dictionary<int, (EssayName Name, long Position)> kept = [];
    private readonly Spool texts = new();

    public Copies(IReadOnlyList<SignedEssay> essays, CharacterTable characters)
    {
        (this.essays, this.characters) = (essays, characters);
        var buckets = new Buckets([.. essays.Select(essay => essay.Signature)]);
        suspectsBySource = essays.Index()
            .SelectMany(suspect => SourcesOf(suspect.Item), (suspect, source) => (Suspect: suspect.Index, Source: source))
            .ToLookup(pair => pair.Source, pair => pair.Suspect);
        paired = [.. suspectsBySource.SelectMany(suspects => suspects.Append(suspects.Key))];

        IEnumerable<int> SourcesOf(SignedEssay essay) =>
            buckets.LikelySources(essay.Signature.Where(shingle => !essay.IsGiven(shingle)), other => essays[other].Writer != essay.Writer);
    }

    /// <summary>How many pairs of essays are compared.</summary>
    public int Pairs => suspectsBySource.Sum(suspects => suspects.Count());

    /// <summary>To be called for every essay before <see cref="Compare"/>.</summary>
    public void Keep(int essay, EssayName name, string text)
    {
        if (paired.Contains(essay))
        {
            kept[essay] = (name, texts.Append(Encoding.UTF8.GetBytes(text)));
        }
    }

    /// <summary>Each copy with its flag, which names the essay that has the most of it, and of equals the first.</summary>
    public IEnumerable<(int Essay, EssayName Name, Flag Flag)> Compare()
    {
        var best = new Dictionary<int, Flag>();
        foreach (var suspects in suspectsBySource.OrderBy(suspects => suspects.Key))
        {
            var source = TextOf(suspects.Key);
            var finder = new PassageFinder(source);
            foreach (var suspect in suspects)
            {
                if (Compare(suspect, source, finder) is { } flag && flag.Share > (best.GetValueOrDefault(suspect)?.Share ?? 0))
                {
                    best[suspect] = flag with { Other = kept[suspects.Key].Name };
                }
            }
        }

        return best.Select(copy => (copy.Key, kept[copy.Key].Name, copy.Value));
    }

    public void Dispose() => texts.Dispose();

    private Flag? Compare(int suspect, ChineseText source, PassageFinder finder)
    {
        var text = TextOf(suspect);
        var given = CommonWording.Cover(text.Folded, essays[suspect].IsGiven);
        int NotGiven(int start, int end) => given.AsSpan(start..end).Count(false);

        var matches = finder.FindIn(text, ShortestPassage).FindAll(match => NotGiven(match.Start, match.End) >= ShortestPassage);
        var copied = matches.Sum(match => NotGiven(match.Start, match.End));
        return copied < Math.Max(FewestCharacters, LeastShare * NotGiven(0, text.Length)) ? null : new Flag(FlagKind.Duplicate)
        {
            Share = Math.Round((double)matches.Sum(match => match.Length) / text.Length, 2),
            Passages =
            [
                .. from match in matches.Take(Flag.MostPassages)
                   let here = text.SpanOf(match.Start, match.End)
                   let there = source.SpanOf(match.OtherStart, match.OtherEnd)
                   select new FlaggedPassage(here.Offset, here.Length, there.Offset, there.Length),
            ],
        };
    }

    private ChineseText TextOf(int essay) => new(Encoding.UTF8.GetString(texts.Read(kept[essay].Position)), characters);
}
