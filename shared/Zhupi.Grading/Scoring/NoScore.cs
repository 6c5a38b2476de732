using Zhupi.Checking.Explaining;
using Zhupi.Checking.Text;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Scoring;

/// <summary>Why an essay has no score.</summary>
internal sealed record NoScore(string Id, Message Message)
{
    public static NoScore NoLevel { get; } = new("no-level", Message.Of("noScore.noLevel"));

    public static NoScore NoChinese { get; } = new("no-chinese", Message.Of("noScore.noChinese"));

    public static NoScore NoNorms { get; } = new("no-norms", Message.Of("noScore.noNorms"));

    /// <summary>For an essay that is known to have none. Nothing is stored, so batches of every release can say it.</summary>
    public static NoScore Of(Essay essay) =>
        essay.Level == Essay.Unknown ? NoLevel : Han.Any(VisibleText.Quote(essay.Text)) ? NoNorms : NoChinese;

    public string Explain(Language language) => Message.Render(new Audience(language));
}
