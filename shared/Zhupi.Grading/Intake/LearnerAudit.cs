using Zhupi.Grading.Intake.Naming;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake;

/// <summary>Watches for several people being taken for one learner, which nobody would notice in a report.</summary>
internal sealed class LearnerAudit(IntakeContext context)
{
    /// <summary>So many essays under a guessed name are suspect in a batch of any size.</summary>
    private const int Many = 5;

    private readonly Dictionary<string, (string Key, string Name)> firstNames = [];
    private readonly OrderedDictionary<(string LearnerId, LearnerBasis Basis), (string Source, int Row, int Essays)> guesses = [];
    private int total;

    /// <returns>A warning if the essay's learner has had another name.</returns>
    public Message? Add(Essay essay, LearnerBasis basis)
    {
        total++;
        if (basis != LearnerBasis.Stated)
        {
            var guess = guesses.GetValueOrDefault((essay.LearnerId, basis), (essay.Source, essay.Row, Essays: 0));
            guesses[(essay.LearnerId, basis)] = guess with { Essays = guess.Essays + 1 };
        }

        if (essay.LearnerName is not { } name || name == essay.LearnerId)
        {
            return null;
        }

        var key = context.Normalizer.Key(name);
        return firstNames.TryAdd(essay.LearnerId, (key, name)) || firstNames[essay.LearnerId].Key == key ? null : Message.Of(
            "learner.twoNames", Clipping.Quote(essay.LearnerId), Clipping.Quote(firstNames[essay.LearnerId].Name), Clipping.Quote(name));
    }

    /// <summary>To be read after the batch's last essay.</summary>
    public IEnumerable<Warning> Conclusions()
    {
        foreach (var ((learnerId, basis), (source, row, essays)) in guesses)
        {
            var isMost = essays >= 3 && 2 * essays > total;
            if (isMost || (!NameKinds.IsStudentId(learnerId) && (essays >= Many || (essays == total && essays > 1))))
            {
                yield return Warning.Of(
                    source,
                    row,
                    basis == LearnerBasis.NotFoundInTable ? Message.Of("learner.noneInTable", essays)
                    : learnerId == Essay.Unknown ? Message.Of("learner.noneInPaths", essays)
                    : Message.Of("learner.merged", essays, Clipping.Quote(learnerId)));
            }
        }
    }
}
