using System.Runtime.InteropServices;
using Zhupi.Checking;
using Zhupi.Grading.Essays;

namespace Zhupi.Grading.Tallies;

/// <summary>
/// The commonest mistakes of a group. No summary of bounded size can count them exactly in any order, so past <see cref="Capacity"/>
/// the rarest are forgotten: counts are then lower bounds, the same whenever essays come in the same order.
/// </summary>
internal sealed class CommonMistakes
{
    public const int Capacity = 8192;

    private readonly Dictionary<Mistake, MistakeCount> counts = [];
    private List<MistakeCount>? ranked;

    public IReadOnlyList<MistakeCount> Ranked
    {
        get
        {
            if (ranked is null)
            {
                ranked = [.. counts.Values];
                ranked.Sort(MistakeCount.Rank);
            }

            return ranked;
        }
    }

    public static CommonMistakes Of(GradedEssay graded)
    {
        var mistakes = new CommonMistakes();
        foreach (var same in graded.Findings.GroupBy(Mistake.Of))
        {
            mistakes.Add(new MistakeCount(same.Key, same.Count(), 1, [Example.Of(graded.Essay, same.First())]));
        }

        return mistakes;
    }

    public void Merge(CommonMistakes other)
    {
        foreach (var count in other.counts.Values)
        {
            Add(count);
        }

        if (counts.Count > Capacity)
        {
            Ranked.Skip(Capacity / 2).ToList().ForEach(rare => counts.Remove(rare.Mistake));
            ranked = null;
        }
    }

    /// <summary>Takes out some of the essays that were counted, with their examples.</summary>
    public void Remove(CommonMistakes part)
    {
        foreach (var (mistake, removed) in part.counts)
        {
            if (counts.Remove(mistake, out var known) && known.Essays > removed.Essays)
            {
                // A count from which some essays were forgotten can fall short of the part's.
                var essays = known.Essays - removed.Essays;
                counts[mistake] = new(
                    mistake, Math.Max(known.Count - removed.Count, essays), essays, [.. known.Examples.Except(removed.Examples)]);
            }
        }

        ranked = null;
    }

    public void Write(BinaryWriter writer, int most) => writer.WriteList([.. Ranked.Take(most)], (MistakeCount count) =>
    {
        writer.WriteNumbers((int)count.Mistake.Type, count.Count, count.Essays);
        writer.Write(count.Mistake.Category);
        writer.Write(count.Mistake.Original);
        writer.WriteList(count.Mistake.Correction is { } correction ? [correction] : Array.Empty<string>(), writer.Write);
        writer.WriteList(count.Examples, example =>
        {
            writer.Write(example.EssayId);
            writer.Write(example.LearnerId);
            writer.Write(example.Before);
            writer.Write(example.After);
        });
    });

    public void Read(BinaryReader reader) => reader.ReadList(() =>
    {
        var (type, count, essays) = ((ErrorType)reader.ReadNumber(), reader.ReadNumber(), reader.ReadNumber());
        var mistake = new Mistake(type, reader.ReadString(), reader.ReadString(), reader.ReadList(reader.ReadString).FirstOrDefault());
        var examples = reader.ReadList(
            () => new Example(reader.ReadString(), reader.ReadString(), reader.ReadString(), reader.ReadString()));
        return new MistakeCount(mistake, count, essays, examples);
    }).ForEach(Add);

    private void Add(MistakeCount count)
    {
        ref var known = ref CollectionsMarshal.GetValueRefOrAddDefault(counts, count.Mistake, out _);
        known = known?.Plus(count) ?? count;
        ranked = null;
    }
}
