using System.Diagnostics;
using System.Text.Json;
using Zhupi.Checking;
using Zhupi.Checking.Parts.Encoder;
using Zhupi.Cli;

namespace Zhupi.Benchmarks;

/// <summary>What peer.py took to read the essays' sentences. Starting, loading and cutting them into pieces are not counted.</summary>
/// <param name="BestRate">The operations a second of PyTorch's 8-bit product.</param>
internal sealed record PeerRun(double Seconds, double BestRate, string Engine)
{
    /// <param name="encoder">A Hugging Face folder of XLM-RoBERTa.</param>
    /// <param name="scratchFile">For the sentences.</param>
    public static async Task<PeerRun> OfAsync(Corpus corpus, string encoder, string scratchFile, CancellationToken cancellation)
    {
        var tokenizer = new PieceTokenizer(CheckerModel.Default.Folder.Map(TextEncoder.FileName));
        var sentences = corpus.Analysed().SelectMany(essay => essay).Select(sentence => tokenizer.Encode(sentence.Folded).Ids);
        await File.WriteAllLinesAsync(scratchFile, sentences.Select(ids => string.Join(' ', ids)), cancellation);

        var python = Environment.GetEnvironmentVariable("ZHUPI_PYTHON") ?? "python3";
        var start = new ProcessStartInfo(python, [Path.Combine(AppContext.BaseDirectory, "peer", "peer.py"), encoder, scratchFile])
        {
            RedirectStandardOutput = true,
        };

        // In the peer's favour: glibc would otherwise map and clear memory for every large tensor.
        start.Environment["OMP_NUM_THREADS"] = "1";
        start.Environment["MALLOC_MMAP_THRESHOLD_"] = start.Environment["MALLOC_TRIM_THRESHOLD_"] = "2000000000";
        using var process = Process.Start(start)!;
        await using var onCancel = cancellation.Register(process.Kill);
        var printed = await process.StandardOutput.ReadToEndAsync(cancellation);
        await process.WaitForExitAsync(cancellation);
        return process.ExitCode == 0 ? JsonSerializer.Deserialize<PeerRun>(printed, JsonSerializerOptions.Web)!
            : throw new UsageException("The peer failed; see above. ZHUPI_PYTHON must name a Python with PyTorch and NumPy.");
    }
}
