using Microsoft.Extensions.Caching.Memory;

namespace Zhupi.Pipeline.Storage;

/// <summary>Keeps what was read lately. A key must name one version for good, by a run's id or an ETag, so nothing here is stale.</summary>
internal sealed class ReadCache : IDisposable
{
    private const long MostStoredBytes = 64 << 20;

    private static readonly TimeSpan Idle = TimeSpan.FromMinutes(30);

    private readonly MemoryCache cache = new(new MemoryCacheOptions { SizeLimit = MostStoredBytes });

    public T? Find<T>(string key)
        where T : class => cache.Get<T>((typeof(T), key));

    /// <param name="storedBytes">The size of what it was read from.</param>
    public T Keep<T>(string key, T value, long storedBytes)
        where T : class => cache.Set((typeof(T), key), value, new MemoryCacheEntryOptions { Size = storedBytes, SlidingExpiration = Idle });

    public void Dispose() => cache.Dispose();
}
