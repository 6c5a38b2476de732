using System.Text;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;
using Zhupi.Grading.Flags;
using Zhupi.Grading.Intake;

namespace Zhupi.Training.Essays;

/// <summary>A batch, and those of its essays that were planted.</summary>
internal sealed record PlantedBatch(IReadOnlyList<Essay> Essays, IReadOnlySet<string> Planted);

/// <summary>Makes batches of real essays in which some are copies, padded or under the wrong title.</summary>
internal sealed class PlantedCases(IReadOnlyList<Essay> real, CharacterTable characters, Random random)
{
    private const int OneIn = 10;
    private const int ClassSize = 20;

    public PlantedBatch None() => new(real, real.Select(essay => essay.EssayId).ToHashSet());

    public PlantedBatch Copies() => Adding(essay => ByAnother(essay, ChangeATenth(essay.Text)));

    public PlantedBatch SimplifiedCopies() =>
        Adding(essay => ByAnother(essay, string.Concat(ChangeATenth(essay.Text).Select(characters.Simplify))));

    public PlantedBatch HalfCopies() => Replacing(essay =>
    {
        var source = Pick(real.Where(other => other.Level == essay.Level && other != essay).ToList()).Text;
        var own = essay.Text[..(Math.Min(essay.Text.Length, source.Length) / 2)];
        return essay with { Text = own + ChangeATenth(source[(source.Length / 2)..]) };
    });

    public PlantedBatch SecondDrafts() => Adding(essay => essay with { EssayId = essay.EssayId + "+", Text = ChangeATenth(essay.Text) });

    public PlantedBatch PastedTwice() => Replacing(essay => essay with { Text = essay.Text + ChangeATenth(essay.Text) });

    /// <summary>Every essay begins with its title's prompt, for which 100 characters of an essay that is left out stand in.</summary>
    public PlantedBatch Prompts()
    {
        var essays = Titles().SelectMany(title =>
            title.Skip(1).Select(essay => essay with { Text = string.Concat(title.First().Text.Take(100)) + essay.Text })).ToList();
        return new PlantedBatch(essays, essays.Select(essay => essay.EssayId).ToHashSet());
    }

    public PlantedBatch OtherTitles()
    {
        var titles = Titles().Select(title => title.Key).ToList();
        return Replacing(essay => essay with { Title = Pick(titles.FindAll(title => title != essay.Title)) });
    }

    /// <summary>For each title, a class that has only that title, and one essay that was written to another.</summary>
    public IEnumerable<PlantedBatch> Classes() =>
        from title in Titles()
        let stranger = Pick(real.Where(essay => essay.Title != title.Key).ToList()) with { Title = title.Key }
        select new PlantedBatch([.. title.OrderBy(_ => random.Next()).Take(ClassSize), stranger], new HashSet<string> { stranger.EssayId });

    private static Essay ByAnother(Essay essay, string text) =>
        essay with { EssayId = essay.EssayId + "+", LearnerId = essay.LearnerId + "+", Text = text };

    private IEnumerable<IGrouping<string?, Essay>> Titles() =>
        real.GroupBy(essay => essay.Title).Where(title => title.Count() >= Topic.FewestWriters);

    private PlantedBatch Adding(Func<Essay, Essay> make)
    {
        var planted = real.Where(_ => random.Next(OneIn) == 0).Select(make).ToList();
        return new PlantedBatch([.. real, .. planted], planted.Select(essay => essay.EssayId).ToHashSet());
    }

    private PlantedBatch Replacing(Func<Essay, Essay> change)
    {
        var planted = real.Where(_ => random.Next(OneIn) == 0).Select(essay => essay.EssayId).ToHashSet();
        return new PlantedBatch([.. real.Select(essay => planted.Contains(essay.EssayId) ? change(essay) : essay)], planted);
    }

    // Scattered changes break more shingles than a rewritten sentence would. Each replaces a character, drops it or adds one.
    private string ChangeATenth(string text)
    {
        var places = Enumerable.Range(0, text.Length).Where(at => Han.Is(text[at])).ToArray();
        random.Shuffle(places);
        var changed = new StringBuilder(text);
        foreach (var at in places.Take((places.Length + 9) / 10).OrderDescending())
        {
            var other = Pick(Pick(real).Text.Where(Han.Is).ToList());
            _ = random.Next(3) switch
            {
                0 => changed.Remove(at, 1),
                1 => changed.Insert(at, other),
                _ => changed.Remove(at, 1).Insert(at, other),
            };
        }

        return changed.ToString();
    }

    private T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
}
