using System.Text;
using System.Text.RegularExpressions;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Intake.Values;

namespace Zhupi.Grading.Reports.Handback;

/// <summary>Names files after learners, so that Windows, macOS and Linux all take the names and keep them apart.</summary>
internal sealed partial class LearnerFileNames
{
    public const string Extension = ".docx";

    /// <summary>Of the 255 that a name may have; Windows has about as many for the whole path.</summary>
    private const int MostBytes = 120;

    private readonly Dictionary<string, int> uses = [];

    /// <summary>The learner's id, and then their name or, if the learner is unknown, the essay's id.</summary>
    public string Take(Essay essay)
    {
        var detail = essay.LearnerId == Essay.Unknown ? essay.EssayId : essay.LearnerName;
        var stem = Shorten(Unsafe().Replace(
            detail is null || detail == essay.LearnerId ? essay.LearnerId : $"{essay.LearnerId} {detail}",
            match => string.Concat(Encoding.UTF8.GetBytes(match.Value).Select(part => $"%{part:X2}"))));
        stem = Reserved().IsMatch(stem) ? $"_{stem}" : stem;

        // Windows and macOS see one name in S01 and s01. No stem holds a ~, so a numbered name is nobody else's.
        var folded = Composition.Compose(stem).ToUpperInvariant().ToLowerInvariant();
        var use = uses[folded] = uses.GetValueOrDefault(folded) + 1;
        return use == 1 ? stem + Extension : $"{stem}~{use}{Extension}";
    }

    private static string Shorten(string stem)
    {
        var bytes = 0;
        return string.Concat(stem.EnumerateRunes().TakeWhile(rune => (bytes += rune.Utf8SequenceLength) <= MostBytes));
    }

    // What some system forbids, what cannot be seen, and the compatibility ideographs, which macOS takes for their usual forms.
    [GeneratedRegex("""[<>:"/\\|?*%~\p{Cc}\p{Cf}\p{Cn}\p{Zl}\p{Zp}\uF900-\uFAFF]|\uD87E.|(?<=\.)\.|\.$""")]
    private static partial Regex Unsafe();

    // Windows' devices, and what would be hidden or be read as an option.
    [GeneratedRegex(@"^([.\- ]|(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$))", RegexOptions.IgnoreCase)]
    private static partial Regex Reserved();
}
