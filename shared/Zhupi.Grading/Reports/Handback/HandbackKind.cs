namespace Zhupi.Grading.Reports.Handback;

/// <summary>How much a learner is told of each mark.</summary>
internal enum HandbackKind
{
    /// <summary>The correction, its reason and the teacher's note.</summary>
    Answers,

    /// <summary>Only the place and the type, for the learner to mend.</summary>
    Hints,
}
