using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Evaluation;

/// <summary>A text of a test set, and what a checker made of it.</summary>
internal sealed record CheckedText(string Text, Script Script, CheckResult Result)
{
    /// <summary>Checks texts on all cores, and gives them in their order.</summary>
    public static IEnumerable<CheckedText> All(CheckerModel model, CheckerOptions options, IEnumerable<string> texts)
    {
        var checker = new Checker(model, options);
        var characters = model.Folder.Part<CharacterTable>();
        return texts.AsParallel().AsOrdered().Select(text => new CheckedText(text, characters.ScriptOf(text), checker.Check(text)));
    }

    public List<BakeOffError> AnswerTo(BakeOff task) => BakeOffError.Of(task, Text, Script, Result.Findings);
}
