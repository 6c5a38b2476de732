using System.Text.RegularExpressions;
using Zhupi.Checking.Explaining;
using Zhupi.Cli.Output;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Localization;
using Zhupi.Grading.Reports.Handback;
using Zhupi.Grading.Reports.Html;
using Zhupi.Grading.Reports.Sheets;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests;

public class WordingTests
{
    private static readonly Catalog[] Catalogs = [Message.Catalog, Phrases.Catalog, Terms.Headings, Wording.Catalog, ReturnedEssay.Words];

    [Theory]
    [InlineData(Language.TraditionalChinese)]
    [InlineData(Language.SimplifiedChinese)]
    public void Every_text_is_translated_with_the_same_placeholders(Language language) => Assert.All(Catalogs, catalog =>
        Assert.All(catalog.Ids, id =>
            Assert.Equal(Placeholders(catalog.Template(id, Language.English)), Placeholders(catalog.Template(id, language)))));

    [Fact]
    public void Every_message_that_the_code_names_is_written()
    {
        var named = IdsIn("shared", @"Message\.Of\(""([^""]+)""").Concat(Fields.All.Select(field => field.Label().Id!));

        Assert.Empty(named.Except(Message.Catalog.Ids));
        Assert.Empty(IdsIn("cli", @"Say\(\s*""([^""]+)""").Except(Wording.Catalog.Ids));
    }

    [Fact]
    public void Nothing_that_a_page_can_show_advises_an_option() => Assert.Empty(
        from catalog in new[] { Message.Catalog, Phrases.Catalog }
        from id in catalog.Ids
        from language in Enum.GetValues<Language>()
        where !id.EndsWith(Message.OptionSuffix, StringComparison.Ordinal)
        where catalog.Template(id, language).Contains("--", StringComparison.Ordinal)
        select id);

    [Fact]
    public void A_remark_whose_message_this_version_lacks_is_told_in_its_stored_words() => Assert.Equal(
        "As stored.",
        new Warning("a.csv", 1, "As stored.") { Message = Message.Of("orElse", "a", Message.Of("later")) }
            .Explain(new Audience(Language.SimplifiedChinese)));

    private static IEnumerable<string> Placeholders(string text) => Regex.Matches(text, @"\{\d\}").Select(match => match.Value).Order();

    private static List<string> IdsIn(string folder, string pattern)
    {
        var ids = Directory.EnumerateFiles(Path.Combine(Checkout.Root, folder), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), pattern)).Select(match => match.Groups[1].Value).ToList();
        Assert.NotEmpty(ids);
        return ids;
    }
}
