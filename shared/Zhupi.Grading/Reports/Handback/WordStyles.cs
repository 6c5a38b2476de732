using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;
using Script = Zhupi.Checking.Text.Script;

namespace Zhupi.Grading.Reports.Handback;

/// <summary>The look of a learner's Word file. Sizes of type are in half points, and of space in twentieths of a point.</summary>
internal static class WordStyles
{
    public const string Normal = "Normal";
    public const string Title = "Heading1";
    public const string Label = "Heading2";
    public const string Aside = "Aside";
    public const string Margin = "CommentText";
    public const string Place = "MarkedPlace";

    private const string Vermilion = "C0392B";

    public static string EssayIn(Script script) => $"Essay{script}";

    /// <param name="script">Of the Chinese outside the essays.</param>
    public static Styles Of(Script script)
    {
        var normal = ParagraphStyle(Normal, "Normal", new(), new());
        (normal.BasedOn, normal.Default) = (null, true);
        return new Styles(
            new DocDefaults(
                new RunPropertiesDefault(new RunPropertiesBaseStyle(FontsOf(script), Size(22), LanguagesOf(script))),
                new ParagraphPropertiesDefault(new ParagraphPropertiesBaseStyle(Spacing(0, 80)))),
            normal,
            ParagraphStyle(Title, "heading 1", Heading(0, Spacing(0, 80)), new(new Bold(), Size(32))),
            ParagraphStyle(Label, "heading 2", Heading(1, Spacing(280, 60)), new(new Bold(), new Color { Val = Vermilion }, Size(24))),
            ParagraphStyle(Aside, "Aside", new(), new(new Color { Val = "595959" }, Size(20))),
            ParagraphStyle(Margin, "annotation text", new(), new(Size(20))),
            EssayStyle(Script.Traditional),
            EssayStyle(Script.Simplified),
            new Style
            {
                Type = StyleValues.Character,
                StyleId = Place,
                StyleName = new() { Val = "Marked Place" },
                StyleRunProperties = new(new Color { Val = Vermilion }, new Underline { Val = UnderlineValues.WavyHeavy }),
            });
    }

    // Lines stand wide apart, for a learner to write between.
    private static Style EssayStyle(Script script) => ParagraphStyle(
        EssayIn(script),
        $"Essay {script}",
        new(new SpacingBetweenLines { Before = "120", After = "0", Line = "520", LineRule = LineSpacingRuleValues.AtLeast }),
        new(FontsOf(script), Size(28), LanguagesOf(script)));

    private static Style ParagraphStyle(string id, string name, StyleParagraphProperties paragraph, StyleRunProperties run) => new()
    {
        Type = StyleValues.Paragraph,
        StyleId = id,
        StyleName = new() { Val = name },
        BasedOn = new() { Val = Normal },
        StyleParagraphProperties = paragraph,
        StyleRunProperties = run,
    };

    private static StyleParagraphProperties Heading(int level, OpenXmlElement spacing) =>
        new(new KeepNext(), spacing, new OutlineLevel { Val = level });

    // Word has these two on every system. Where a program lacks them, the language chooses another with the right shapes.
    private static RunFonts FontsOf(Script script) =>
        new() { Ascii = "Calibri", HighAnsi = "Calibri", EastAsia = script == Script.Traditional ? "PMingLiU" : "SimSun" };

    private static Languages LanguagesOf(Script script) =>
        new() { Val = "en-US", EastAsia = script == Script.Traditional ? "zh-TW" : "zh-CN" };

    private static FontSize Size(int halfPoints) => new() { Val = $"{halfPoints}" };

    private static SpacingBetweenLines Spacing(int before, int after) => new() { Before = $"{before}", After = $"{after}" };
}
