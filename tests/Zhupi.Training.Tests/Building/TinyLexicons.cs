using System.Text.Json;
using Zhupi.Checking.Text;

namespace Zhupi.Training.Tests.Building;

/// <summary>Writes, in the forms that fetch-lexicons.sh gathers, what there is to know of <see cref="TinyText"/>.</summary>
internal static class TinyLexicons
{
    private const int Radicals = 214;

    private static readonly (string Characters, string Reading)[] Readings =
    [
        ("興兴姓", "xìng"), ("心新", "xīn"), ("在再", "zài"), ("已以", "yǐ"), ("得的地", "de"), ("他她", "tā"), ("經经京", "jīng"),
        ("師师", "shī"), ("室是", "shì"), ("晚", "wǎn"), ("玩", "wán"), ("衣一", "yī"), ("文", "wén"), ("午五", "wǔ"),
    ];

    private static readonly (string Word, string Pinyin, int[] MeasureWords)[] Words =
        [("衣服", "yi1 fu5", [0]), ("書", "shu1", [1]), ("高興", "gao1 xing4", []), ("已經", "yi3 jing1", []), ("週末", "zhou1 mo4", [])];

    public static void Write(string folder)
    {
        void Save(string name, IEnumerable<string> lines) =>
            File.WriteAllLines(Path.Combine(Directory.CreateDirectory(folder).FullName, name), lines);
        var forms = TinyText.TraditionalForms.Zip(TinyText.SimplifiedForms).ToList();
        Save("TSCharacters.txt", forms.Select(pair => $"{pair.First}\t{pair.Second}"));
        Save("STCharacters.txt", forms.Select(pair => $"{pair.Second}\t{pair.First}"));
        Save("JPVariantsRev.txt", []);
        Save("Unihan.txt", Shapes().Concat(Sounds()));
        Save("cedict.json", [JsonSerializer.Serialize(new
        {
            all = Words.Select(entry =>
                (object[])[entry.Word, TinyText.Simplify(entry.Word), entry.Pinyin, "a word", Array.Empty<int>(), entry.MeasureWords]),
            classifierLookup = (string[][])[["件", "件"], ["本", "本"]],
        })]);
    }

    // Only a character that is in the native text or in a standard gets a confusion set.
    private static IEnumerable<string> Sounds() =>
        from same in Readings
        from character in same.Characters
        from field in (string[])[$"kMandarin\t{same.Reading}", "kTGH\t2013:1"]
        select $"U+{(int)character:X4}\t{field}";

    // Characters with the same radical and strokes are alike, so each gets a made-up pair of its own.
    private static IEnumerable<string> Shapes() => Enumerable.Range(0, Han.Last - Han.First + 1).SelectMany(index => (string[])
    [
        $"U+{Han.First + index:X4}\tkRSUnicode\t{(index % Radicals) + 1}.0",
        $"U+{Han.First + index:X4}\tkTotalStrokes\t{(index / Radicals) + 1}",
    ]);
}
