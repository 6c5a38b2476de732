using Zhupi.Checking;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Grading.Intake.Encodings;
using Zhupi.Grading.Intake.Naming;
using Zhupi.Grading.Intake.Tables;
using Zhupi.Grading.Intake.Values;

namespace Zhupi.Grading.Intake;

/// <summary>What every reader of a batch goes by: the user's settings, the limits, and the parsers that rest on the model.</summary>
internal sealed class IntakeContext(IntakeSettings settings, CheckerModel model, Limits limits)
{
    public IntakeSettings Settings => settings;

    public Limits Limits => limits;

    public Normalizer Normalizer { get; } = new(model.Folder.Part<CharacterTable>());

    public Plausibility Plausibility { get; } = new(model);

    public HeaderNames Headers => field ??= new(Normalizer);

    public Levels Levels => field ??= new(Normalizer);

    public Dates Dates => field ??= new(Normalizer);

    public NativeLanguages Languages => field ??= new(Normalizer);

    public NameKinds NameKinds => field ??= new(Normalizer);
}
