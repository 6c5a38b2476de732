using System.Text.RegularExpressions;

namespace Zhupi.Training.Tests.Building;

/// <summary>An error as a marked row states it.</summary>
internal sealed record PlantedError(string Type, int Start, int End, string Fix);

/// <summary>Makes model-written Traditional sentences from templates, with or without an error.</summary>
internal sealed partial class TinyText(int seed)
{
    public const string TraditionalForms = "們師媽學週園飯館圖書興買個習經歡來認識國";
    public const string SimplifiedForms = "们师妈学周园饭馆图书兴买个习经欢来认识国";

    // Spaces part the words. [TYPE:right/wrong] is where an error can be planted.
    private static readonly string[] Templates =
    [
        "WHO WHEN 在 WHERE 很 高[spelling:興/心] 。",
        "WHO WHEN [spelling:在/再] WHERE 學習 中文 。",
        "WHO WHEN [spelling:已/以]經 到 WHERE 了 。",
        "WHO WHEN 在 WHERE 跑 [spelling:得/的] 很 快 。",
        "WHO 在 WHERE 買 了 一 [S:件/個] 衣服 。",
        "WHO WHEN 看 了 一 [S:本/個] 書 。",
        "WHO WHEN 想 [M:去/] WHERE 玩 。",
        "WHO WHEN 要 去 [R:/來] WHERE 。",
        "WHO 喜歡 在 WHERE [S:喝/走] 茶 。",
        "WHO 在 WHERE 認識 了 我 的 [W:新朋友/朋友新] 。",
    ];

    private static readonly Dictionary<string, string[]> Slots = new()
    {
        ["WHO"] = ["我", "你", "他", "我們", "他們", "老師", "媽媽", "同學", "哥哥", "妹妹"],
        ["WHEN"] = ["今天", "昨天", "晚上", "早上", "週末", "下午"],
        ["WHERE"] = ["學校", "公園", "商店", "飯館", "圖書館", "中國", "北京", "教室"],
    };

    private readonly Random random = new(seed);

    public static string Simplify(string text) =>
        TraditionalForms.Zip(SimplifiedForms).Aggregate(text, (converted, forms) => converted.Replace(forms.First, forms.Second));

    public string[] CorrectWords() => Place().Replace(Draw(), "${right}").Split(' ', StringSplitOptions.RemoveEmptyEntries);

    public (string Text, PlantedError Error) Faulty()
    {
        var sentence = Draw().Replace(" ", "", StringComparison.Ordinal);
        var place = Place().Match(sentence);
        var error = new PlantedError(
            place.Groups["type"].Value, place.Index, place.Index + place.Groups["wrong"].Length, place.Groups["right"].Value);
        return (Place().Replace(sentence, "${wrong}"), error);
    }

    [GeneratedRegex(@"\[(?<type>\w+):(?<right>\w*)/(?<wrong>\w*)\]")]
    private static partial Regex Place();

    private string Draw() =>
        string.Join(' ', Any(Templates).Split(' ').Select(word => Slots.TryGetValue(word, out var all) ? Any(all) : word));

    private string Any(string[] choices) => choices[random.Next(choices.Length)];
}
