using System.Collections.Concurrent;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking;

/// <summary>A trained model. It is immutable and mapped rather than loaded, so any number of checkers and threads share one.</summary>
public sealed class CheckerModel
{
    private static readonly ConcurrentDictionary<string, CheckerModel> Opened = new();

    internal CheckerModel(ModelFolder folder) => (Folder, Manifest) = (folder, folder.Manifest);

    /// <summary>The model that ships with Zhupi.</summary>
    public static CheckerModel Default => Open(Path.Combine(AppContext.BaseDirectory, "models"));

    /// <summary>A digest of the model's content.</summary>
    public string Id => Manifest.Id;

    internal ModelFolder Folder { get; }

    internal ModelManifest Manifest { get; }

    /// <summary>Opens the model in a folder; a second call for that folder gives the same one.</summary>
    /// <exception cref="ModelException">The folder holds no model that this version can read.</exception>
    public static CheckerModel Open(string directory) =>
        Opened.GetOrAdd(Path.GetFullPath(directory), static path => new CheckerModel(new ModelFolder(path)));
}
