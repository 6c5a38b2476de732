using Zhupi.Checking.Deciding;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Analysing;

/// <summary>The forms that the writer of one text has chosen: those of the names in it, and those of the writer's region.</summary>
internal sealed class WritersForms(ModelFolder model, IReadOnlyList<AnalysedSentence> sentences)
{
    private readonly CharacterTable characters = model.Part<CharacterTable>();
    private readonly ProperNames names = model.Part<ProperNames>();

    // Everyone writes the 著 of 著名 so, and that one does not fold.
    private readonly Dictionary<char, int> regionalForms = sentences.SelectMany(sentence => sentence.Written.Zip(sentence.Folded))
        .Where(form => form.Second != '著' && RegionalForms.PairOf(form.First) is not null).CountBy(form => form.First).ToDictionary();

    private HashSet<string> PairsInNames => field ??=
    [
        .. from sentence in sentences
           from at in sentence.ChinesePositions
           where sentence.IsChineseAt(at + 1) && names.IsName(sentence, at) && names.IsName(sentence, at + 1)
           select sentence.Written.Substring(at, 2),
    ];

    /// <summary>The diagnoses but for those that respell a name, with their suggestions in the writer's forms.</summary>
    public IEnumerable<Diagnosis> Respect(AnalysedSentence sentence, IEnumerable<Diagnosis> diagnoses) =>
        from diagnosis in diagnoses
        where diagnosis.Rule != RuleIds.VariantCharacter || !IsInName(sentence, diagnosis.Edit.Start)
        let respelt = diagnosis.Edit.Replacement is null || sentence.Script == Script.Simplified ? diagnosis : Respell(sentence, diagnosis)
        where respelt.Edit.Replacement != sentence.Written[respelt.Edit.Start..respelt.Edit.End]
        select respelt;

    // Once 李慧琼 has been introduced, 慧琼 is a name too.
    private bool IsInName(AnalysedSentence sentence, int at) =>
        names.IsName(sentence, at) || (at > 0 && PairsInNames.Contains(sentence.Written.Substring(at - 1, 2)))
        || (at + 1 < sentence.Length && PairsInNames.Contains(sentence.Written.Substring(at, 2)));

    private Diagnosis Respell(AnalysedSentence sentence, Diagnosis diagnosis) => diagnosis with
    {
        Edit = diagnosis.Edit with { Replacement = Respell(sentence, diagnosis.Edit) },
        Alternatives = [.. diagnosis.Alternatives.Select(other => Respell(sentence, diagnosis.Edit with { Replacement = other }))],
    };

    private string Respell(AnalysedSentence sentence, Edit edit) => string.Concat(edit.Replacement!.Select((form, index) =>
        RegionalForms.PairOf(form) is { } pair && WritesAsElsewhere(pair)
        && !sentence.Written.AsSpan(edit.Start, edit.Length).Contains(form)
        && characters.Fold(edit.ApplyTo(sentence.Written), Script.Traditional)[edit.Start + index] != '著'
            ? pair.Elsewhere
            : form));

    // The writer's own use of the character decides, and failing that the use of those that go with it.
    private bool WritesAsElsewhere(FormPair pair) => new[] { [pair], RegionalForms.Telling, RegionalForms.HongKong }
        .Where(pairs => pairs.Contains(pair))
        .Select(pairs => pairs.Sum(one => regionalForms.GetValueOrDefault(one.Elsewhere) - regionalForms.GetValueOrDefault(one.Taiwan)))
        .FirstOrDefault(lead => lead != 0) > 0;
}
