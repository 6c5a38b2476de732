using System.IO.Compression;
using System.Text;
using Zhupi.Checking;
using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Tests.Intake;

/// <summary>What the reader made of a file.</summary>
internal sealed record Batch(List<Essay> Essays, List<Rejection> Rejected, List<Warning> Warnings)
{
    static Batch() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>The essays, given that nothing was amiss.</summary>
    public List<Essay> Clean
    {
        get
        {
            Assert.Empty(Rejected);
            Assert.Empty(Warnings);
            return Essays;
        }
    }

    public IEnumerable<string> Texts => Essays.Select(essay => essay.Text);

    public static IntakeContext Context(IntakeSettings? settings = null, Limits? limits = null) =>
        new(settings ?? IntakeSettings.Default, CheckerModel.Default, limits ?? Limits.Standard);

    public static Batch Read(string name, string content, IntakeSettings? settings = null, Limits? limits = null) =>
        Read(name, Bytes(content), settings, limits);

    public static Batch Read(string name, byte[] content, IntakeSettings? settings = null, Limits? limits = null) =>
        Read(name, new MemoryStream(content), settings, limits);

    public static Batch Read(string name, Stream content, IntakeSettings? settings = null, Limits? limits = null)
    {
        var items = BatchReader.Read(content, name, Context(settings, limits)).ToList();
        return new([.. items.OfType<Essay>()], [.. items.OfType<Rejection>()], [.. items.OfType<Warning>()]);
    }

    public static string Refusal(string name, string content, Limits? limits = null) => Refusal(name, Bytes(content), limits);

    /// <summary>A refusal must come before the first item.</summary>
    public static string Refusal(string name, byte[] content, Limits? limits = null) => Assert.Throws<UnreadableBatchException>(
        () => BatchReader.Read(new MemoryStream(content), name, Context(limits: limits)).First()).Message;

    public static byte[] Bytes(string text, string encoding = "utf-8") =>
        Encoding.GetEncoding(encoding, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback).GetBytes(text);

    public static byte[] Zip(params (string Name, string Content)[] files) =>
        Zip([.. files.Select(file => (file.Name, Bytes(file.Content)))]);

    public static byte[] Zip(
        (string Name, byte[] Content)[] files, Encoding? names = null, CompressionLevel level = CompressionLevel.Fastest)
    {
        var packed = new MemoryStream();
        using (var zip = new ZipArchive(packed, ZipArchiveMode.Create, leaveOpen: true, names))
        {
            foreach (var (name, content) in files)
            {
                var entry = zip.CreateEntry(name, level);
                entry.LastWriteTime = new DateTimeOffset(2026, 3, 5, 0, 0, 0, TimeSpan.Zero);
                using var stream = entry.Open();
                stream.Write(content);
            }
        }

        return packed.ToArray();
    }

    /// <summary>An .xls file written by xlwt: a sheet of notes, and one with a title, a merged and padded id, and dates.</summary>
    public static byte[] ExamXls()
    {
        using var resource = typeof(Batch).Assembly.GetManifestResourceStream("exam.xls")!;
        return resource.BytesAt(0, (int)resource.Length);
    }
}
