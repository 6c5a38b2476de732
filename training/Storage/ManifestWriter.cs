using System.Security.Cryptography;
using System.Text;
using Zhupi.Checking.Storage;

namespace Zhupi.Training.Storage;

internal static class ManifestWriter
{
    /// <summary>Changes a manifest, and gives it the parts and the id of what its folder now holds.</summary>
    public static void Update(string path, Func<ModelManifest, ModelManifest> change)
    {
        List<string> files = [.. Directory.GetFiles(Path.GetDirectoryName(path)!)
            .Where(file => file != path && Path.GetExtension(file) is ".bin" or ".txt" or ".json").Order(StringComparer.Ordinal)];
        var changed = change(File.Exists(path) ? ModelManifest.Read(path) : new ModelManifest());
        var manifest =
            changed with { Format = ModelManifest.FormatVersion, Id = "", Parts = [.. files.Select(file => Path.GetFileName(file))] };
        using var digest = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        digest.AppendData(Encoding.UTF8.GetBytes(manifest.ToJson()));
        foreach (var file in files)
        {
            digest.AppendData(File.ReadAllBytes(file));
        }

        File.WriteAllText(path, (manifest with { Id = Convert.ToHexStringLower(digest.GetHashAndReset())[..8] }).ToJson());
    }
}
