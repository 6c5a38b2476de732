using System.Reflection;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Explaining;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Published;
using Zhupi.Checking.Rules;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Sure;
using Zhupi.Checking.Text;

namespace Zhupi.Checking;

/// <summary>Finds the errors in a learner's text: analyse, propose, score, decide, explain. Safe to share between threads.</summary>
public sealed class Checker
{
    private static readonly string CodeDigest =
        typeof(Checker).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(metadata => metadata.Key == "SourceDigest").Value![..8];

    private readonly ModelFolder folder;
    private readonly CharacterTable characters;
    private readonly TextAnalyser analyser;
    private readonly IMethod method;
    private readonly Thresholds thresholds;
    private readonly Thresholds thorough;
    private readonly ErrorEstimate estimate;
    private readonly SchoolPolicy school;
    private readonly Reasons reasons;

    /// <exception cref="ModelException">The model lacks what the method needs.</exception>
    public Checker(CheckerModel model, CheckerOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        Segmenter.Prepare();
        options ??= new CheckerOptions();
        folder = model.Folder;
        characters = folder.Part<CharacterTable>();
        analyser = new TextAnalyser(folder, options.Script);
        var isDefault = options.Method == CheckMethod.Default;
        var encoder = isDefault && !options.Fast ? model.Manifest.Encoder : null;
        var bySensitivity = encoder?.Thresholds ?? model.Manifest.Thresholds.GetValueOrDefault(options.Method) ?? [];
        thresholds =
            bySensitivity.TryGetValue(options.Sensitivity ?? (isDefault ? Sensitivity.Balanced : Sensitivity.Thorough), out var chosen)
            ? chosen
            : throw new ModelException($"This model was not trained for the method {options.Method.ToId()}.");
        thorough = bySensitivity.GetValueOrDefault(Sensitivity.Thorough, thresholds);
        estimate = encoder?.Estimate ?? model.Manifest.Estimate;
        method = isDefault
            ? new SureChecks(new DefaultMethod(folder, encoder is not null) { Reported = thresholds }, folder)
            : PublishedMethods.Open(options.Method, folder);
        school = new SchoolPolicy(options.Rules, folder);
        reasons = new Reasons(folder);
        Version = VersionOf(model, options.Rules);
    }

    /// <summary>Changes whenever the checker's code, its model or the school's rules do: <c>CODE-MODEL-RULES</c>.</summary>
    public string Version { get; }

    /// <summary>The <see cref="Version"/> that a checker would have, without the cost of making one.</summary>
    internal static string VersionOf(CheckerModel model, SchoolRules rules) => $"{CodeDigest}-{model.Id}-{rules.Digest}";

    public CheckResult Check(string text) => Check(text, SentenceSplitter.Split(text));

    /// <summary>Checks a text that <see cref="SentenceSplitter"/> has already split.</summary>
    /// <param name="likelyScript">The script to take the text for, if neither the options nor the text itself say.</param>
    /// <param name="keepsUnsure">Whether to give <see cref="CheckResult.UnsureFindings"/> too. It changes no finding.</param>
    internal CheckResult Check(string text, IReadOnlyList<TextSpan> spans, Script? likelyScript = null, bool keepsUnsure = false)
    {
        var (sentences, wraps) = analyser.Analyse(text, spans, likelyScript);
        var forms = new WritersForms(folder, sentences);
        var (findings, unsure) = (new List<Finding>(), new List<Finding>());
        var grammarConfidence = 0.0;
        var script = sentences.FirstOrDefault()?.Script ?? default;
        var (sure, offered) = (thresholds.For(script), thorough.For(script));
        bool IsShown(Diagnosis diagnosis) => sure.Admit(diagnosis) || (keepsUnsure && offered.Admit(diagnosis));
        foreach (var (sentence, diagnoses) in method.DiagnoseChinese(sentences, IsShown))
        {
            grammarConfidence += diagnoses.Where(diagnosis => diagnosis.Edit.Type != ErrorType.Spelling)
                .Sum(diagnosis => diagnosis.Confidence);
            var all = school.Diagnose(sentence).Concat(forms.Respect(sentence, diagnoses)).ToList();
            var settled = Decision.Settle(all, sure, diagnosis => Review(sentence, diagnosis));
            findings.AddRange(settled.Select(diagnosis => ToFinding(sentence, diagnosis)));
            unsure.AddRange((keepsUnsure ? Decision.Settle(all, offered, diagnosis => Review(sentence, diagnosis)) : [])
                .Where(diagnosis => !settled.Exists(surer => surer.Edit.Overlaps(diagnosis.Edit)))
                .Select(diagnosis => ToFinding(sentence, diagnosis)));
        }

        var factor = estimate.Factor(sentences.Sum(sentence => sentence.Length));
        return new CheckResult(findings, grammarConfidence * factor, sentences) { Wraps = wraps, UnsureFindings = unsure };
    }

    private Diagnosis? Review(AnalysedSentence sentence, Diagnosis diagnosis)
    {
        var categorised = diagnosis with { Category = diagnosis.Category ?? Categoriser.Of(sentence, diagnosis.Edit, characters) };
        return school.Permits(sentence, categorised) ? categorised : null;
    }

    private Finding ToFinding(AnalysedSentence sentence, Diagnosis diagnosis)
    {
        var span = sentence.SpanOf(diagnosis.Edit.Start, diagnosis.Edit.End);
        return new Finding
        {
            Offset = span.Offset,
            Length = span.Length,
            Original = sentence.Source.Substring(span.Offset, span.Length),
            Type = diagnosis.Edit.Type,
            Category = diagnosis.Category!,
            Rule = diagnosis.Rule,
            Suggestions =
                [.. diagnosis.Alternatives.Prepend(diagnosis.Edit.Replacement).OfType<string>().Distinct().Take(Finding.MostSuggestions)],
            Confidence = Math.Round(diagnosis.Confidence, 3),
            RuleMessage = diagnosis.Message,
            Reason = reasons.Find(sentence, diagnosis),
        };
    }
}
