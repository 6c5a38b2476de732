using Zhupi.Checking.Evaluation;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Storage;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Lexicon;

/// <summary>Learns the shares of surnames, and of characters in given names, from the full names in jieba's dictionary.</summary>
internal static class PersonalNamesStep
{
    // The dictionary tags many other words as names; those that start with a common surname mostly are.
    private const string Surnames =
        "王李张刘陈杨黄赵吴周徐孙马朱胡郭何林高罗郑梁谢宋唐许韩邓冯曹彭曾萧肖田董潘袁蔡蒋余于杜叶程魏苏吕丁任卢姚沈钟姜崔谭陆范汪廖石金韦贾夏傅"
        + "方邹熊白孟秦邱侯江尹薛阎段雷龙黎史陶贺毛郝顾龚邵万武钱戴严莫孔常汤康易乔赖文洪庄施柯游詹简翁颜温纪欧连古阮涂俞殷倪章鲁葛伍柳梅朴";

    // 小明 and 阿美 are names too.
    private const string FamiliarPrefixes = "小阿";
    private const float ShareOfPrefix = 0.05f;

    // The dictionary's people are mostly men of history; these are common in the names of today, and of textbooks.
    private const string Modern = "美丽玲芳婷怡雅惠慧淑佳欣心爱君文明华英芬真玉秀娟静小大中安平家伟杰宜雯珍莉娜琳萱涵";
    private const float ShareOfModern = 0.3f;

    public static void Run(Workshop workshop)
    {
        var names = JiebaWord.ReadAll()
            .Where(word => word is { Text.Length: 3, Tag: "nr" or "nrfg" } && Surnames.Contains(word.Text[0], StringComparison.Ordinal))
            .Select(word => word.Text)
            .ToList();
        var surnames = Mix([.. names.Select(name => name[0])], FamiliarPrefixes, FamiliarPrefixes.Length * ShareOfPrefix);
        var given = Mix([.. names.SelectMany(name => name[1..])], Modern, ShareOfModern);
        new ModelFileWriter().AddKeyTable(PersonalNames.SurnamesSection, surnames).AddKeyTable(PersonalNames.GivenSection, given)
            .Save(workshop.ModelPath(PersonalNames.FileName));
    }

    private static Dictionary<Key, float> Mix(List<char> counted, string listed, float shareOfListed) =>
        counted.Select(character => (Character: character, Share: (1.0 - shareOfListed) / counted.Count))
            .Concat(listed.Select(character => (Character: character, Share: (double)shareOfListed / listed.Length)))
            .GroupBy(each => each.Character, each => each.Share)
            .ToDictionary(shares => Key.Of(shares.Key), shares => (float)Math.Log(shares.Sum()));
}
