using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Storage;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Scoring;

namespace Zhupi.Grading.Flags;

/// <summary>
/// Screens a batch in two passes over its essays, both in the batch's order: <see cref="Add"/> each, and then <see cref="Judge"/> each.
/// Time and memory are linear in the batch.
/// </summary>
internal sealed class Screener(ModelFolder model) : IDisposable
{
    private const double RepetitiveFrom = 0.3;

    private readonly CharacterTable characters = model.Part<CharacterTable>();
    private readonly Titles titles = new(model);
    private readonly Dictionary<string, int> writers = [];
    private readonly List<SignedEssay> signed = [];
    private readonly SortedDictionary<int, FlaggedEssay> flagged = [];
    private readonly List<DoublyScored> scored = [];
    private Copies? copies;
    private int judged;

    /// <inheritdoc cref="Copies.Pairs"/>
    public int Pairs => copies?.Pairs ?? 0;

    public void Add(GradedEssay graded)
    {
        // A writer's number is that of their first essay. Essays that name no learner may each be by anybody.
        var essay = graded.Essay;
        var isNew = essay.LearnerId == Essay.Unknown || writers.TryAdd(essay.LearnerId, signed.Count);
        var writer = isNew ? signed.Count : writers[essay.LearnerId];
        var signature = graded.Signature ?? Signature.Of(new ChineseText(essay.Text, characters));
        signed.Add(new SignedEssay(writer, signature.ToShingles(), titles.Add(essay, writer)));
    }

    /// <param name="graded">With its key.</param>
    public void Judge(GradedEssay graded)
    {
        var (index, name) = (judged++, EssayName.Of(graded));
        (copies ??= new Copies(signed, characters)).Keep(index, name, graded.Essay.Text);
        if (FlagsOf(graded).ToList() is [_, ..] flags)
        {
            flagged[index] = new FlaggedEssay(name, flags);
        }

        if (DoublyScored.Of(graded) is { } both)
        {
            scored.Add(both);
        }
    }

    public Screening Finish()
    {
        foreach (var (index, name, flag) in copies?.Compare() ?? [])
        {
            flagged[index] = new FlaggedEssay(name, [flag, .. flagged.GetValueOrDefault(index)?.Flags ?? []]);
        }

        return new Screening([.. flagged.Values], Agreement.Of(scored));
    }

    public void Dispose() => copies?.Dispose();

    private IEnumerable<Flag> FlagsOf(GradedEssay graded)
    {
        var essay = graded.Essay;
        var text = new ChineseText(essay.Text, characters);
        var repeats = new Repeats(text);
        if (repeats.Share >= RepetitiveFrom)
        {
            yield return new Flag(FlagKind.Repetitive)
            {
                Share = Math.Round(repeats.Share, 2),
                Passages = [.. repeats.Spans.Take(Flag.MostPassages).Select(span => new FlaggedPassage(span.Offset, span.Length))],
                NeedsRegrade = graded is { Signature: null, Score: not null } ? true : null,
            };
        }

        if (repeats.CharactersOnce < LeastLength.At(essay.Level))
        {
            yield return new Flag(FlagKind.TooShort) { Characters = repeats.CharactersOnce, Minimum = LeastLength.At(essay.Level) };
        }

        // A few words are unlike any essay, whatever they are about.
        if (repeats.CharactersOnce >= LeastLength.OfAnyEssay && titles.IsOffTopic(essay, text))
        {
            yield return new Flag(FlagKind.OffTopic);
        }
    }
}
