using System.Security.Cryptography;
using System.Text;
using Zhupi.Checking.Rules.Reading;
using Zhupi.Checking.Rules.School;

namespace Zhupi.Checking.Rules;

/// <summary>A school's own adjustments to the checker: allowed words, confusion pairs, switches and written rules.</summary>
public sealed record SchoolRules
{
    private SchoolRules(string digest, IReadOnlyList<SchoolFile> files) => (Digest, Files) = (digest, files);

    public static SchoolRules None { get; } = new("0", []);

    /// <summary>Changes whenever the rules do.</summary>
    internal string Digest { get; }

    /// <summary>Where two disagree, the later one holds.</summary>
    internal IReadOnlyList<SchoolFile> Files { get; }

    /// <summary>The written rules; of two with one id, the later.</summary>
    internal IEnumerable<WrittenRule> Written => Files.SelectMany(file => file.Rules).GroupBy(rule => rule.Id, (_, rules) => rules.Last());

    /// <summary>Reads a rules file, and runs its examples with the model that ships with Zhupi.</summary>
    /// <param name="yaml">The content of a rules file.</param>
    /// <param name="fileName">Names it in messages.</param>
    /// <exception cref="RulesException">The file has a mistake.</exception>
    public static SchoolRules Parse(string yaml, string fileName) => Parse(yaml, fileName, CheckerModel.Default);

    /// <summary>Reads a rules file, and runs its examples with the model that the rules are to be used with.</summary>
    /// <inheritdoc cref="Parse(string, string)"/>
    public static SchoolRules Parse(string yaml, string fileName, CheckerModel model)
    {
        ArgumentNullException.ThrowIfNull(yaml);
        ArgumentNullException.ThrowIfNull(model);
        return new SchoolRules(DigestOf(yaml), [new SchoolFileReader(model.Folder).Read(yaml, fileName)]);
    }

    /// <summary>These rules with others on top, as a batch's apply on top of the school's.</summary>
    public SchoolRules With(SchoolRules later)
    {
        ArgumentNullException.ThrowIfNull(later);
        return later == None ? this : this == None ? later : new SchoolRules(DigestOf(Digest + later.Digest), [.. Files, .. later.Files]);
    }

    private static string DigestOf(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)))[..8];
}
