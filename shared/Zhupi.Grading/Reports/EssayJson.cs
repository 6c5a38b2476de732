using System.Text.Json;
using System.Text.Json.Serialization;
using Zhupi.Checking;
using Zhupi.Checking.Explaining;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Scoring;
using Zhupi.Grading.Statistics;

namespace Zhupi.Grading.Reports;

/// <summary>A line of essays.jsonl.</summary>
internal class EssayJson(GradedEssay graded, Language language)
{
    public string Key => graded.Key;

    public string EssayId => graded.Essay.EssayId;

    public string LearnerId => graded.Essay.LearnerId;

    public string? LearnerName => graded.Essay.LearnerName;

    public string? Class => graded.Essay.Class;

    public string Level => graded.Essay.Level;

    public string L1 => graded.Essay.L1;

    public string? Title => graded.Essay.Title;

    public DateOnly? Date => graded.Essay.Date;

    public string? TeacherScore => graded.Essay.TeacherScore;

    public string? Batch => graded.Batch;

    public string Source => graded.Essay.Source;

    public int Row => graded.Essay.Row;

    public int Characters => graded.Characters;

    public int Sentences => graded.Sentences;

    public double Per100 => Rate.Per100Characters(graded.Findings.Count, graded.Characters);

    public double EstimatedGrammarErrors => graded.EstimatedGrammarErrors;

    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public int? Score => graded.Score?.Value;

    public string? ScoreLevel => graded.Score?.Level;

    public ScoreReasons? ScoreReasons => graded.Score?.Reasons;

    public string? NoScore => graded.NoScore?.Id;

    public string? NoScoreMessage => graded.NoScore?.Explain(language);

    public IEnumerable<string> Flags => graded.Flags.Select(flag => flag.Kind.ToId());

    public IEnumerable<FlagJson>? FlagDetails => graded.Flags is [] ? null : graded.Flags.Select(flag => FlagJson.Of(flag, language));

    public bool Reviewed => graded.IsReviewed;

    public bool? Finished => graded.Review?.Finished;

    public string? Comment => graded.Review?.Comment;

    public string? Grade => graded.Review?.Grade;

    public string? OutdatedReview => graded.OutdatedReview;

    public string Text => graded.Essay.Text;

    public IEnumerable<FindingJson> Findings => graded.Review?.Marks.Select(mark => FindingJson.Of(mark, language))
        ?? graded.Findings.Select(finding => FindingJson.Of(finding, language));

    public static async Task WriteLinesAsync(ReportSource source, Stream output, CancellationToken cancellation)
    {
        await foreach (var essay in source.Essays.WithCancellation(cancellation))
        {
            output.Write(JsonSerializer.SerializeToUtf8Bytes(new EssayJson(essay, source.Language), ReportJson.Options));
            output.WriteByte((byte)'\n');
        }
    }
}
