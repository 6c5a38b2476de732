using Zhupi.Checking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Habits;
using Zhupi.Checking.Scoring;
using Zhupi.Checking.Storage;
using Zhupi.Training.Ranking;

namespace Zhupi.Training.Tests;

public class RankerTests
{
    private static readonly EvidenceKind<float[]> First = Kind("first", 0);
    private static readonly EvidenceKind<float[]> Second = Kind("second", 1);
    private static readonly EvidenceKind<float[]> Noise = Kind("noise", 2);
    private static readonly ModelFolder Model = Train();

    [Theory]
    [InlineData(0.9f, 0.1f, 0.8)]
    [InlineData(0.9f, 0.9f, 0.1)]
    [InlineData(0.1f, 0.1f, 0.1)]
    public void Learns_calibrated_probabilities(float first, float second, double expected) =>
        Assert.Equal(expected, Open(First, Second, Noise).Probability([first, second, 0.5f]), 0.1);

    [Fact]
    public void Finds_its_evidence_by_name_and_opens_no_other()
    {
        var unknown = new EvidenceKind<float[]>("new", _ => throw new InvalidOperationException("This ranker never saw it."));

        Assert.Equal(
            Open(First, Second, Noise).Probability([0.9f, 0.1f, 0.5f]), Open(unknown, Noise, Second, First)
                .Probability([0.9f, 0.1f, 0.5f]));
    }

    [Fact]
    public void Names_the_evidence_that_it_misses() =>
        Assert.Contains("second.value", Assert.Throws<ModelException>(() => Open(First, Noise).Probability([0.9f, 0.1f, 0.5f])).Message);

    [Fact]
    public void A_fold_without_its_own_copy_of_a_part_is_an_error()
    {
        var workshop = new Workshop(new TrainingFolders("", "", Scratch.Path(), Path.Combine(AppContext.BaseDirectory, "models")));

        Assert.NotNull(workshop.ModelWithout(0).Part<CharacterTable>());
        Assert.Contains("without-fold-0 has no", Assert.Throws<ModelException>(workshop.ModelWithout(0).Part<GrammarHabits>).Message);
    }

    private static EvidenceKind<float[]> Kind(string name, int place) => new(name, _ => new Source(place));

    private static Ranker<float[]> Open(params EvidenceKind<float[]>[] kinds) => new(Model, new RankerKind<float[]>("ranker.bin", kinds));

    private static ModelFolder Train()
    {
        var folder = Directory.CreateDirectory(Scratch.Path()).FullName;
        ForestTrainer.Train(Draw(seed: 1), Draw(seed: 2), new ForestShape(122, 0.15, 8, 300), Path.Combine(folder, "ranker.bin"));
        return new ModelFolder(folder);
    }

    private static RankerRows Draw(int seed)
    {
        var (random, rows, gatherer) = (new Random(seed), new RankerRows(), new EvidenceGatherer<float[]>(new(""), [First, Second, Noise]));
        for (var row = 0; row < 30_000; row++)
        {
            float[] subject = [random.NextSingle(), random.NextSingle(), random.NextSingle()];
            rows.Add(gatherer.Gather(subject, new Evidence()), random.NextDouble() < (subject is [> 0.5f, < 0.5f, _] ? 0.8 : 0.1));
        }

        return rows;
    }

    private sealed class Source(int place) : IEvidenceSource<float[]>
    {
        public void Describe(float[] subject, Evidence evidence) => evidence.Add("value", subject[place]);
    }
}
