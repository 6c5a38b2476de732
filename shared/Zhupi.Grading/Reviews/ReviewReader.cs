using Zhupi.Checking;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Explaining;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Grading.Essays;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Reviews;

/// <summary>Checks a <see cref="ReviewForm"/> against its essay, and makes whole findings of its marks.</summary>
/// <param name="graded">As the checker left it.</param>
/// <param name="previous">The review that is being replaced.</param>
internal sealed class ReviewReader(GradedEssay graded, Review? previous, CheckerModel model)
{
    /// <summary>The rule of a mark that the checker did not propose.</summary>
    public const string TeachersRule = "teacher";

    private const int LongestComment = 10_000;
    private const int LongestNote = 2_000;
    private const int LongestSuggestion = 500;
    private const int LongestGrade = 50;

    private readonly string text = graded.Essay.Text;
    private readonly ILookup<int, Finding> proposed = (previous?.Marks.Select(mark => mark.Finding) ?? [])
        .Where(finding => finding.Rule != TeachersRule)
        .Concat([.. previous?.Shown ?? [], .. graded.Findings, .. graded.UnsureFindings ?? []])
        .ToLookup(finding => finding.Offset);

    private CharacterTable Characters => model.Folder.Part<CharacterTable>();

    private AnalysedSentence Analysed => field ??= AnalysedSentence.Of(Characters, text, Characters.ScriptOf(text));

    /// <exception cref="InvalidReviewException">It cannot be a review of this essay.</exception>
    public Review Read(ReviewForm form) => new(MarksOf(form.Findings ?? throw Invalid(Message.Of("review.noFindings")), "findings"))
    {
        Comment = Optional(form.Comment, "comment", LongestComment),
        Grade = Optional(form.Grade, "grade", LongestGrade),
        Finished = form.Finished ?? true,
        Shown = previous?.Shown ?? (form.Shown is { } shown ? [.. MarksOf(shown, "shown").Select(mark => mark.Finding)] : graded.Findings),
    };

    private List<Mark> MarksOf(IReadOnlyList<MarkForm?> forms, string list)
    {
        var marks = forms.Select((form, index) => (Name: $"{list}[{index}]", Mark: MarkOf(form, $"{list}[{index}]")))
            .OrderBy(named => (named.Mark.Finding.Offset, named.Mark.Finding.Length))
            .ToList();
        foreach (var (first, second) in marks.Zip(marks.Skip(1)))
        {
            if (first.Mark.Finding.Overlaps(second.Mark.Finding))
            {
                throw Invalid(Message.Of("review.overlap", first.Name, second.Name));
            }
        }

        return marks.ConvertAll(named => named.Mark);
    }

    private Mark MarkOf(MarkForm? form, string name)
    {
        if (form is not { Offset: { } offset, Length: { } length, Type: { } typeId })
        {
            throw Invalid(Message.Of("review.incomplete", name));
        }

        var type = Ids.Parse<ErrorType>(typeId)
            ?? throw Invalid(Message.Of("review.type", name, Clipping.Quote(typeId), string.Join(", ", TypeIds.All.Select(TypeIds.Id))));
        var category = string.IsNullOrEmpty(form.Category) ? null
            : Category.All.ContainsKey(form.Category) ? form.Category
            : throw Invalid(Message.Of("review.category", name, Clipping.Quote(form.Category)));
        RequirePlace(offset, length, type, name);
        var finding = FindingOf(offset, length, type, SuggestionsOf(form, type, name), category);
        return new Mark(finding, Optional(form.Note, $"{name}.note", LongestNote));
    }

    private void RequirePlace(int offset, int length, ErrorType type, string name)
    {
        bool PartsACharacter(int at) => at > 0 && char.IsSurrogatePair(text, at - 1);
        var fault = offset < 0 || length < 0 || length > text.Length - offset ? Message.Of("review.outside", name, text.Length)
            : PartsACharacter(offset) || PartsACharacter(offset + length) ? Message.Of("review.halfCharacter", name)
            : (length == 0) != (type == ErrorType.Missing) ? Message.Of("review.length", name)
            : null;
        if (fault is not null)
        {
            throw Invalid(fault);
        }
    }

    private static List<string> SuggestionsOf(MarkForm form, ErrorType type, string name)
    {
        List<string> given = [.. (form.Suggestions ?? []).OfType<string>().Where(fix => fix != "" || type != ErrorType.Missing).Distinct()];
        return given.Count > Finding.MostSuggestions ? throw Invalid(Message.Of("review.suggestions", name, Finding.MostSuggestions))
            : given.Exists(fix => fix.Length > LongestSuggestion) ? throw TooLong($"{name}.suggestions", LongestSuggestion)
            : type == ErrorType.Redundant && given is not ["", ..] ? [""]
            : given;
    }

    // A mark that is left as the checker proposed it keeps its rule and its reason.
    private Finding FindingOf(int offset, int length, ErrorType type, List<string> suggestions, string? category) =>
        proposed[offset].FirstOrDefault(known => (known.Length, known.Type, known.Category) == (length, type, category ?? known.Category)
            && known.Suggestions.Take(1).SequenceEqual(suggestions.Take(1))) is { } accepted
        ? accepted with { Suggestions = suggestions, Confidence = 1 }
        : new Finding
        {
            Offset = offset,
            Length = length,
            Original = text.Substring(offset, length),
            Type = type,
            Category = category ?? Categoriser.Of(
                Analysed,
                new Edit(type, Analysed.PositionOf(offset), Analysed.PositionOf(offset + length), suggestions.FirstOrDefault()),
                Characters),
            Rule = TeachersRule,
            Suggestions = suggestions,
            Confidence = 1,
        };

    private static string? Optional(string? value, string name, int longest) =>
        string.IsNullOrWhiteSpace(value) ? null : value.Length <= longest ? value : throw TooLong(name, longest);

    private static InvalidReviewException TooLong(string name, int longest) => Invalid(Message.Of("review.tooLong", name, $"{longest:N0}"));

    private static InvalidReviewException Invalid(Message fault) => new(fault);
}
