using Zhupi.Grading.Intake.Archives;
using Zhupi.Grading.Intake.Tables;
using Zhupi.Grading.Localization;

namespace Zhupi.Grading.Intake;

/// <summary>What a file turned out to hold. It can be read until it is disposed.</summary>
internal abstract record FileContent : IDisposable
{
    /// <summary>A doubt about the file as a whole.</summary>
    public Message? Caution { get; init; }

    /// <summary>Whether its encoding lacks characters that learners use.</summary>
    public bool IsLossy { get; init; }

    public IDisposable? Resource { private get; init; }

    public void Dispose() => Resource?.Dispose();
}

internal sealed record OneEssay(RawEssay Essay) : FileContent;

internal sealed record TablesOfRows(IReadOnlyList<Table> Tables) : FileContent;

internal sealed record FolderOfFiles(IReadOnlyList<ZipEntry> Entries) : FileContent;
