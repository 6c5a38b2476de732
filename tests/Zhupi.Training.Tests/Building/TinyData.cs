using System.Text.Json;

namespace Zhupi.Training.Tests.Building;

/// <summary>Writes a data folder of <see cref="TinyText"/>, in both scripts and with no treebank.</summary>
internal static class TinyData
{
    private const int NativeSentences = 400;
    private const int TrainingRows = 240;
    private const int DevRows = 240;
    private const int Essays = 24;
    private const int SentencesPerEssay = 4;

    public static void Write(string folder)
    {
        string PathOf(string part, string name) => Path.Combine(Directory.CreateDirectory(Path.Combine(folder, part)).FullName, name);
        var text = new TinyText(seed: 1);
        List<string[]> native = [.. Enumerable.Range(0, NativeSentences).Select(_ => text.CorrectWords())];
        File.WriteAllLines(PathOf("native", "native.txt"), native.Select((words, index) => InScript(index, string.Concat(words))));
        File.WriteAllLines(PathOf("native", "words.arpa"), Unigrams(native));
        foreach (var (split, rows) in new[] { ("train", TrainingRows), ("dev", DevRows) })
        {
            File.WriteAllLines(PathOf("learner", $"school.{split}.jsonl"), Enumerable.Range(0, rows).Select(row => Row(text, split, row)));
            File.WriteAllLines(
                PathOf("essays", $"school.{split}.csv"),
                Enumerable.Range(0, Essays).Select(index => Essay(text, index)).Prepend("essay_id,level,score,text"));
        }
    }

    private static string InScript(int index, string text) => index % 2 == 0 ? text : TinyText.Simplify(text);

    private static IEnumerable<string> Unigrams(List<string[]> sentences)
    {
        List<string> words = [.. sentences.SelectMany(sentence => sentence.Append("</s>")).Select(TinyText.Simplify)];
        return words.CountBy(word => word)
            .Select(word => FormattableString.Invariant($"{Math.Log10((double)word.Value / words.Count):F3}\t{word.Key}"))
            .Prepend(@"\1-grams:");
    }

    // Markers overlook some grammar errors. That gives a ranker wrong candidates to learn from even if only sound checks propose any.
    private static string Row(TinyText text, string split, int row)
    {
        var (sentence, error) = row % 3 == 0 ? (string.Concat(text.CorrectWords()), null) : text.Faulty();
        PlantedError[] edits =
            error is null || (error.Type != "spelling" && row % 5 == 0) ? [] : [error with { Fix = InScript(row, error.Fix) }];
        return JsonSerializer.Serialize(new { Id = $"{split}-{row:D4}", Text = InScript(row, sentence), edits }, JsonSerializerOptions.Web);
    }

    private static string Essay(TinyText text, int index)
    {
        var errors = index % SentencesPerEssay;
        var sentences =
            Enumerable.Range(0, SentencesPerEssay).Select(at => at < errors ? text.Faulty().Text : string.Concat(text.CorrectWords()));
        return $"{index},{(index < Essays / 2 ? "A2" : "B1")},{5 - errors},{string.Concat(sentences)}";
    }
}
