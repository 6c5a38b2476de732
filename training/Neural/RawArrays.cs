using System.Runtime.InteropServices;

namespace Zhupi.Training.Neural;

/// <summary>The files of float32 numbers in which weights pass to and from the trainer.</summary>
internal static class RawArrays
{
    public static float[] Read(string folder, string name) =>
        MemoryMarshal.Cast<byte, float>(File.ReadAllBytes(Path.Combine(folder, name + ".f32"))).ToArray();

    public static void Write(string folder, string name, ReadOnlySpan<float> values) =>
        File.WriteAllBytes(Path.Combine(Directory.CreateDirectory(folder).FullName, name + ".f32"), MemoryMarshal.AsBytes(values));
}
