using System.Text.Json;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Explaining;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Tests.Diagnosing;
using Zhupi.Checking.Tests.Rules;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Tests;

/// <summary>An edit is written in its sentence as [wrong>right], with ? for no suggestion.</summary>
public class MessageTests
{
    [Theory]
    [InlineData(Language.English, "Write “興” for “心”: 高興 gāoxìng “happy, glad” is written with 興 xìng, not 心 xīn.")]
    [InlineData(Language.TraditionalChinese, "「心」應寫作「興」：「高興」（gāoxìng，happy, glad）要用「興」（xìng），不是「心」（xīn）。")]
    [InlineData(Language.SimplifiedChinese, "“心”应写作“興”：“高興”（gāoxìng，happy, glad）要用“興”（xìng），不是“心”（xīn）。")]
    public void A_wrong_character_is_shown_in_its_word_even_after_storage(Language language, string message)
    {
        var stored = JsonSerializer.Serialize(Assert.Single(Shipped.Findings("我很高心。")));

        Assert.Equal(message, JsonSerializer.Deserialize<Finding>(stored)!.Explain(language));
    }

    [Theory]
    [InlineData("他跑[的>得]很快。", ErrorType.Spelling, ": 得 follows a verb or adjective and brings in how well or how much; 的 joins")]
    [InlineData("他高興[的>地]說。", ErrorType.Spelling, ": 地 comes before a verb")]
    [InlineData("我覺[的>得]很好。", ErrorType.Spelling, ": 覺得 juéde ")]
    [InlineData("我明天[在>再]去。", ErrorType.Spelling, ": this calls for 再 zài “again”, not 在 zài “at, in”.")]
    [InlineData("這孩子很可[受>愛]。", ErrorType.Spelling, ": 可愛 kě'ài ")]
    [InlineData("我們去[图>圖]書館。", ErrorType.Spelling, ": this is the Simplified form")]
    [InlineData("我有两[辆>只]猫。", ErrorType.Selection, ": 只 counts animals, and one of a pair; 辆 counts vehicles.")]
    [InlineData("總[而>之]，我很滿意。", ErrorType.Selection, ": the word is 總之 zǒngzhī ")]
    [InlineData("我[知道>認識]他三年了。", ErrorType.Selection, "認識 rènshi “to know (someone)”, not 知道 zhīdào “to know”.")]
    [InlineData("我常常[在>]唱歌。", ErrorType.Redundant, ": 在 before a verb stresses")]
    [InlineData("明天[>會]下雨。", ErrorType.Missing, ": 會 says what is likely")]
    [InlineData("我[吃飯在家>在家吃飯]。", ErrorType.Order, ": “在家” comes before “吃飯”, as the place of an action comes before the verb")]
    [InlineData("我[參觀>?]了奶奶。", ErrorType.Selection, "Look again at “參觀”: 參觀 cānguān “to visit, to tour” may not be the word")]
    [InlineData("我想[>?]北京。", ErrorType.Missing, "Add a word here: the clause is incomplete")]
    public void The_reason_is_the_one_that_applies_here(string marked, ErrorType type, string reason) =>
        Assert.Contains(reason, Explain(marked, type, Sentences.Model), StringComparison.Ordinal);

    [Theory]
    [InlineData("我很高[心>興]。", ErrorType.Spelling, "Write “興” for “心”: the two sound alike but mean different things.")]
    [InlineData("我[參觀>?]了奶奶。", ErrorType.Selection, "Look again at “參觀”: it may not be the right word here.")]
    public void A_model_without_the_dictionary_gives_a_general_reason(string marked, ErrorType type, string message)
    {
        var folder = Directory.CreateTempSubdirectory();
        var manifest = Sentences.Model.Manifest with { Parts = [.. Sentences.Model.Manifest.Parts.Except([WordDictionary.FileName])] };
        File.WriteAllText(Path.Combine(folder.FullName, ModelManifest.FileName), manifest.ToJson());
        var shipped = Path.Combine(AppContext.BaseDirectory, "models");
        var model = new ModelFolder(name => manifest.Parts.Contains(name) ? shipped : folder.FullName);

        var explanation = Explain(marked, type, model);

        folder.Delete(recursive: true);
        Assert.Equal(message, explanation);
    }

    [Fact]
    public void Every_note_is_found_under_either_script() => Assert.All(Category.All.Values, category => Assert.All(
        category.Notes.Keys, word => Assert.Contains(Sentences.Characters.Fold(word, Script.Traditional), category.Notes)));

    private static string Explain(string marked, ErrorType type, ModelFolder model)
    {
        var parts = marked.Split('[', '>', ']');
        var sentence = Sentences.Of(parts[0] + parts[1] + parts[3]);
        var edit = new Edit(type, parts[0].Length, parts[0].Length + parts[1].Length, parts[2] == "?" ? null : parts[2]);
        var diagnosis = new Diagnosis(edit, 1, "") { Category = Categoriser.Of(sentence, edit, Sentences.Characters) };
        return new Finding
        {
            Offset = edit.Start,
            Length = edit.Length,
            Original = parts[1],
            Type = type,
            Category = diagnosis.Category,
            Rule = diagnosis.Rule,
            Suggestions = edit.Replacement is { } fix ? [fix] : [],
            Confidence = diagnosis.Confidence,
            Reason = new Reasons(model).Find(sentence, diagnosis),
        }.Explain(Language.English);
    }
}
