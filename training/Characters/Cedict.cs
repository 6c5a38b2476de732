using System.Text.Json;

namespace Zhupi.Training.Characters;

/// <summary>A word of CC-CEDICT, with its measure words in Simplified.</summary>
internal sealed record CedictEntry(
    string Traditional, string Simplified, string Pinyin, IReadOnlyList<string> Senses, bool IsVariant, IReadOnlyList<string> MeasureWords);

internal static class Cedict
{
    public static List<CedictEntry> Read(string lexicons)
    {
        using var json = JsonDocument.Parse(File.ReadAllBytes(Path.Combine(lexicons, "cedict.json")));
        var measureWords = json.RootElement.GetProperty("classifierLookup").EnumerateArray().Select(word => word[1].GetString()!).ToList();
        return
        [
            .. json.RootElement.GetProperty("all").EnumerateArray().Select(entry => new CedictEntry(
                entry[0].GetString()!,
                entry[1].GetString()!,
                entry[2].GetString()!,
                entry[3].ValueKind == JsonValueKind.Array ? entry[3].Deserialize<string[]>()! : [entry[3].GetString()!],
                entry[4].GetArrayLength() > 0,
                [.. entry[5].EnumerateArray().Select(index => measureWords[index.GetInt32()])])),
        ];
    }
}
