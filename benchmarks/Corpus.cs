using System.Globalization;
using CsvHelper;
using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Text;
using Zhupi.Grading.Intake;

namespace Zhupi.Benchmarks;

/// <summary>The essays that are measured.</summary>
internal sealed record Corpus(IReadOnlyList<Essay> Essays)
{
    public int Characters => Essays.Sum(essay => essay.Text.Length);

    public int Sentences => Essays.Sum(essay => SentenceSplitter.Split(essay.Text).Count);

    public static Corpus Read(string path)
    {
        using var file = BatchFile.Open([path], CheckerModel.Default);
        var items = BatchReader.Read(file.Content, file.FileName, IntakeSettings.Default, CheckerModel.Default);
        return new([.. items.OfType<Essay>()]);
    }

    /// <summary>At most so many, spread evenly over the batch.</summary>
    public Corpus Sample(int most) =>
        most >= Essays.Count ? this : new([.. Enumerable.Range(0, most).Select(index => Essays[(int)((long)index * Essays.Count / most)])]);

    /// <summary>Each essay's sentences, as the checker reads them.</summary>
    public IEnumerable<IReadOnlyList<AnalysedSentence>> Analysed()
    {
        var analyser = new TextAnalyser(CheckerModel.Default.Folder, ExpectedScript.Auto);
        return Essays.Select(essay => analyser.Analyse(essay.Text, SentenceSplitter.Split(essay.Text), likelyScript: null).Sentences);
    }

    /// <summary>For each essay, several by new learners, with as many sentences, drawn from all the essays of its level.</summary>
    public Corpus Recombined(int times)
    {
        var random = new Random(1);
        var sentences = Essays.GroupBy(essay => essay.Level)
            .ToDictionary(level => level.Key, level => level.SelectMany(SentencesOf).ToArray());
        return new([.. Enumerable.Range(1, times).SelectMany(copy => Essays.Select(essay => essay with
        {
            EssayId = $"{essay.EssayId}-{copy}",
            LearnerId = $"{essay.LearnerId}-{copy}",
            Text = string.Concat(random.GetItems(sentences[essay.Level], SentencesOf(essay).Count())),
        }))]);
    }

    public string Save(string path)
    {
        using var csv = new CsvWriter(new StreamWriter(path), CultureInfo.InvariantCulture);
        csv.WriteRecords(Essays.Select(essay =>
            new { essay_id = essay.EssayId, learner_id = essay.LearnerId, essay.Level, essay.L1, essay.Title, essay.Text }));
        return path;
    }

    // Each keeps what follows it, such as a line break, so that sentences with no full stop do not run together.
    private static IEnumerable<string> SentencesOf(Essay essay)
    {
        var starts = SentenceSplitter.Split(essay.Text).Select(sentence => sentence.Offset).Append(essay.Text.Length).ToList();
        return starts.Zip(starts.Skip(1), (start, end) => essay.Text[start..end]);
    }
}
