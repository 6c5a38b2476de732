using Zhupi.Grading.Essays;

namespace Zhupi.Pipeline.Runs;

/// <summary>Where each essay of a run lies, so that one can be read without the rest.</summary>
/// <param name="Chunks">For each result, its essays in order.</param>
internal sealed record EssayIndex(List<List<EssayIndex.Entry>> Chunks)
{
    private Dictionary<string, EssayPlace> ByKey => field ??= Places.ToDictionary(place => place.Key);

    private ILookup<string, EssayPlace> ByLearner => field ??= Places.ToLookup(place => place.Learner);

    private IEnumerable<EssayPlace> Places =>
        Chunks.SelectMany((entries, chunk) => entries.Select((entry, line) => new EssayPlace(entry.Key, entry.Learner, chunk, line)));

    public void AddChunk(IEnumerable<GradedEssay> essays) =>
        Chunks.Add([.. essays.Select(graded => new Entry(graded.Key, graded.Essay.LearnerId))]);

    public IEnumerable<EssayPlace> All() => ByKey.Values;

    public EssayPlace? Find(string key) => ByKey.GetValueOrDefault(key);

    public IEnumerable<EssayPlace> OfLearner(string learnerId) => ByLearner[learnerId];

    internal sealed record Entry(string Key, string Learner);
}

/// <param name="Line">Among the essays of the chunk's result, from 0.</param>
internal sealed record EssayPlace(string Key, string Learner, int Chunk, int Line);
