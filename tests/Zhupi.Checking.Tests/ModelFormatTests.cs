using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Tests;

public sealed class ModelFormatTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public void A_folder_without_a_model_is_named() =>
        Assert.Contains($"{folder} has no model.json", Assert.Throws<ModelException>(() => CheckerModel.Open(folder)).Message);

    [Fact]
    public void A_newer_model_is_refused()
    {
        File.WriteAllText(Path.Combine(folder, "model.json"), """{"format": 3}""");

        Assert.Contains("has format 3", Assert.Throws<ModelException>(() => CheckerModel.Open(folder)).Message);
    }

    [Theory]
    [InlineData(0, 0x58, "is not a Zhupi model file")]
    [InlineData(8, 2, "has format 2")]
    public void A_foreign_or_newer_file_is_refused(int offset, byte value, string cause)
    {
        var bytes = ShippedFile();
        bytes[offset] = value;

        Assert.Contains(cause, Refusal(bytes));
    }

    [Fact]
    public void A_file_that_is_cut_short_is_refused() => Assert.Contains("cut short", Refusal(ShippedFile()[..^10]));

    private static byte[] ShippedFile() => File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "models", "vocabulary.bin"));

    private string Refusal(byte[] bytes)
    {
        var path = Path.Combine(folder, "damaged.bin");
        File.WriteAllBytes(path, bytes);
        return Assert.Throws<ModelException>(() => new ModelFile(path)).Message;
    }
}
