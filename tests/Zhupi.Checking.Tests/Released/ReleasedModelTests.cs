using System.Formats.Tar;
using System.IO.Compression;
using System.Text.Json;
using Zhupi.Checking.Rules;

namespace Zhupi.Checking.Tests.Released;

public class ReleasedModelTests
{
    [Theory]
    [InlineData("model-format-1")]
    public void A_release_s_model_gives_the_findings_that_it_gave_then(string name)
    {
        var stem = Path.Combine(AppContext.BaseDirectory, "Released", name);
        var model = Unpack(stem);
        var released = JsonSerializer.Deserialize<Dictionary<string, string[]>>(File.ReadAllBytes(stem + ".json"))!;
        var checker = new Checker(model, new() { Sensitivity = Sensitivity.Thorough });

        Assert.NotEmpty(released);
        Assert.All(released, text =>
        {
            var result = checker.Check(text.Key);

            // Written rules belong to the code and not to the model, so a new one may change a finding. These texts must match none.
            Assert.Empty(result.Sentences.SelectMany(model.Folder.Part<WrittenRules>().Set.Match).Select(match => match.Rule.Id));
            Assert.Equal(text.Value, result.Findings.Select(Summary));
        });
    }

    // Under the build's output, since a mapped file cannot be deleted on every system while the tests run.
    private static CheckerModel Unpack(string stem)
    {
        using var archive = new GZipStream(File.OpenRead(stem + ".tar.gz"), CompressionMode.Decompress);
        TarFile.ExtractToDirectory(archive, Directory.CreateDirectory(stem).FullName, overwriteFiles: true);
        return CheckerModel.Open(stem);
    }

    private static string Summary(Finding finding) => FormattableString.Invariant(
        $"{finding.Offset}+{finding.Length} {finding.Type.ToId()} {finding.Category} {finding.Rule} ")
        + FormattableString.Invariant($"[{string.Join('/', finding.Suggestions)}] {finding.Confidence:F3}");
}
