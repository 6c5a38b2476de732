using System.IO.Hashing;
using System.Runtime.InteropServices;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Storage;
using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Flags;

/// <summary>
/// Learns from a sample of each title's essays what wording they were given, and what they are about. Add every essay before asking.
/// </summary>
internal sealed class Titles(ModelFolder model)
{
    // Bounds the samples' memory. Essays under further titles count as untitled.
    private const int MostTitles = 1_000;

    // An essay is off its topic if its likeness to it is under this share of the usual one. Where there are other titles, the likeness
    // is first multiplied by its lead over the best of them: an essay that fits another better is the likelier to be misplaced.
    private const double Unlike = 0.53;
    private const double GreatestLead = 1.2;

    private readonly CharacterTable characters = model.Part<CharacterTable>();
    private readonly TermWeights weights = model.Part<TermWeights>();
    private readonly Dictionary<string, Title> titles = [];
    private readonly Title batch = new("", model.Part<TermWeights>());
    private TopicIndex? index;

    /// <returns>Tells, once all are added, whether a shingle is wording that this essay's writer was given.</returns>
    public Func<uint, bool> Add(Essay essay, int writer)
    {
        var (hash, folded) = (HashOf(essay), new Lazy<string>(() => new ChineseText(essay.Text, characters).Folded));
        batch.Sample.Offer(hash, writer, () => folded.Value);
        if (NameOf(essay) is not { } name || (titles.Count == MostTitles && !titles.ContainsKey(name)))
        {
            return batch.IsGiven;
        }

        var title = titles.TryGetValue(name, out var known) ? known : titles[name] = new Title(name, weights);
        title.Sample.Offer(hash, writer, () => folded.Value);
        return shingle => title.IsGiven(shingle) || batch.IsGiven(shingle);
    }

    public bool IsOffTopic(Essay essay, ChineseText text)
    {
        if (NameOf(essay) is not { } name || titles.GetValueOrDefault(name) is not { Topic: { } topic } own)
        {
            return false;
        }

        var terms = weights.Of(own.Wording.WithoutPrompt(text.Folded));
        var likeness = topic.Likeness(terms, HashOf(essay));
        index ??= new TopicIndex([.. titles.Values.Select(title => title.Topic).OfType<Topic>()]);
        var lead = index.LikenessToRival(terms, topic) is var rival and > 0 ? Math.Min(likeness / rival, GreatestLead) : 1;
        return likeness * lead < Unlike * topic.UsualLikeness;
    }

    private static ulong HashOf(Essay essay) => XxHash3.HashToUInt64(MemoryMarshal.AsBytes(essay.Text.AsSpan()));

    // 我的週末 and 我的周末 are one title.
    private string? NameOf(Essay essay) =>
        essay.Title is { } title ? string.Concat(title.Where(char.IsLetterOrDigit).Select(characters.Simplify)) : null;

    private sealed class Title
    {
        private readonly HashSet<uint> named;
        private readonly Lazy<Topic?> topic;

        public Title(string name, TermWeights weights)
        {
            named = [.. ChineseText.ShinglesOf(name)];
            topic = new(() =>
                Topic.Of([.. Wording.Originals.Select(essay => essay with { Folded = Wording.WithoutPrompt(essay.Folded) })], weights));
        }

        public EssaySample Sample { get; } = new();

        public CommonWording Wording => field ??= new(Sample.Essays);

        public Topic? Topic => topic.Value;

        public bool IsGiven(uint shingle) => Wording.Given.Contains(shingle) || named.Contains(shingle);
    }
}
