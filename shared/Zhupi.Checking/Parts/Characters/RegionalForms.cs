namespace Zhupi.Checking.Parts.Characters;

/// <summary>Two Traditional forms of one character, both correct.</summary>
internal sealed record FormPair(char Taiwan, char Elsewhere);

/// <summary>
/// Where the Traditional standards of Taiwan, Hong Kong and the mainland differ. After OpenCC's TWVariants and HKVariants, without the
/// pairs that differ in meaning too (才 and 纔, 核 and 覈), and with a model-written list of the mainland's printed forms.
/// </summary>
internal static class RegionalForms
{
    /// <summary>The two by which a writer's region shows. Other forms depend on the keyboard as much as on the writer.</summary>
    public static IReadOnlyList<FormPair> Telling { get; } = Pairs("裡裏 著着");

    public static IReadOnlyList<FormPair> HongKong { get; } =
        [.. Telling, .. Pairs("說説 悅悦 稅税 脫脱 銳鋭 閱閲 兌兑 蛻蜕 溫温 慍愠 媼媪 氳氲 搵揾 蘊藴 醞醖 縕緼 戶户 臥卧 蔥葱 囪囱 衛衞 敘敍 鉤鈎 檯枱 麵麪")];

    private static readonly Dictionary<char, FormPair> PairsByForm = HongKong
        .Concat(Pairs("為爲 偽僞 啟啓 眾衆 線綫 床牀 群羣 峰峯 妝粧 缽鉢 韁繮 嫻嫺 汙污 粽糉 灶竈 痴癡 皂皁 秘祕 唇脣 濕溼 抬擡 雞鷄 豔艷 匯滙 鏽銹"))
        .Concat(Pairs("沒没 內内 別别 呂吕 宮宫 吳吴 娛娱 黃黄 橫横 虛虚 奧奥 粵粤 彥彦 搖摇 遙遥 瑤瑶 換换 喚唤 產産 顏顔 絕絶 錄録 綠緑"))
        .SelectMany(pair => new[] { (Form: pair.Taiwan, Pair: pair), (Form: pair.Elsewhere, Pair: pair) })
        .ToDictionary(entry => entry.Form, entry => entry.Pair);

    public static IEnumerable<FormPair> All => PairsByForm.Values.Distinct();

    public static FormPair? PairOf(char form) => PairsByForm.GetValueOrDefault(form);

    private static FormPair[] Pairs(string pairs) => [.. pairs.Split(' ').Select(pair => new FormPair(pair[0], pair[1]))];
}
