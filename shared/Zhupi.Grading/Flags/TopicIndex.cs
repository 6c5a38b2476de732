namespace Zhupi.Grading.Flags;

/// <summary>All of a batch's topics by their terms, so that an essay is held against them all at once.</summary>
internal sealed class TopicIndex(IReadOnlyList<Topic> topics)
{
    private readonly Dictionary<int, (int Topic, float Weight)[]> byTerm = topics.Index()
        .SelectMany(topic => topic.Item.Direction, (topic, term) => (term.Term, Entry: (topic.Index, (float)term.Weight)))
        .GroupBy(posting => posting.Term, posting => posting.Entry).ToDictionary(term => term.Key, term => term.ToArray());

    /// <summary>The essay's highest cosine with any topic but its own.</summary>
    public double LikenessToRival(Dictionary<int, double> essay, Topic own)
    {
        var cosines = new double[topics.Count];
        foreach (var (term, weight) in essay)
        {
            foreach (var posting in byTerm.GetValueOrDefault(term, []))
            {
                cosines[posting.Topic] += weight * posting.Weight;
            }
        }

        return cosines.Where((_, topic) => topics[topic] != own).DefaultIfEmpty().Max();
    }
}
