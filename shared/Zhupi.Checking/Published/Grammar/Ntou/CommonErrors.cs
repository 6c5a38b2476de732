using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Grammar.Ntou;

/// <summary>The lists that Lin and Chen (2015) learn from marked text.</summary>
internal sealed class CommonErrors(ModelFile file) : IModelPart<CommonErrors>
{
    public const string FileName = "common-errors.bin";
    public const string RedundantSection = "redundant";
    public const string MissingSection = "missing";

    /// <summary>The folded characters that are most often redundant, the commonest first.</summary>
    public string Redundant { get; } = new(file.Array<char>(RedundantSection).Span);

    /// <summary>The folded characters that are most often missing, the commonest first.</summary>
    public string Missing { get; } = new(file.Array<char>(MissingSection).Span);

    public static CommonErrors Open(ModelFolder folder) => new(folder.Map(FileName));
}
