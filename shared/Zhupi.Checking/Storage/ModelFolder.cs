using System.Collections.Concurrent;

namespace Zhupi.Checking.Storage;

/// <summary>Finds a model's files, and builds each part of the model once, when it is first needed.</summary>
/// <param name="directoryOf">Where the file of a name lies. Training keeps a fold's own files apart from the common ones.</param>
internal sealed class ModelFolder(Func<string, string> directoryOf)
{
    private readonly ConcurrentDictionary<Type, Lazy<object>> parts = new();

    public ModelFolder(string directory)
        : this(_ => directory)
    {
    }

    public ModelManifest Manifest => field ??= ModelManifest.Read(PathOf(ModelManifest.FileName));

    /// <summary>Whether the manifest lists the file. It is an error if a listed file is missing when it is needed.</summary>
    public bool Has(string fileName) => Manifest.Parts.Contains(fileName);

    public T Part<T>()
        where T : class, IModelPart<T> =>
        (T)parts.GetOrAdd(typeof(T), static (_, folder) => new Lazy<object>(() => T.Open(folder)), this).Value;

    public ModelFile Map(string fileName) => new(PathOf(fileName));

    public string PathOf(string fileName) =>
        Path.Combine(directoryOf(fileName), fileName) is var path && File.Exists(path)
            ? path
            : throw new ModelException($"The model in {directoryOf(fileName)} has no {fileName}.");
}

/// <summary>An immutable part of a model, safe to share between threads.</summary>
internal interface IModelPart<TSelf>
    where TSelf : IModelPart<TSelf>
{
    static abstract TSelf Open(ModelFolder folder);
}
