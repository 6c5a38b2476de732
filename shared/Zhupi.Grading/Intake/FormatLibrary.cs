using System.Xml;
using DocumentFormat.OpenXml.Packaging;
using ExcelDataReader.Exceptions;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Exceptions;
using UglyToad.PdfPig.Fonts;

namespace Zhupi.Grading.Intake;

/// <summary>
/// The libraries that parse formats meet damaged bytes with whatever exception comes first. Wrap their calls in this, and nothing else:
/// the same exception from our own code is our fault, and must not be blamed on the file.
/// </summary>
internal static class FormatLibrary
{
    /// <exception cref="UnreadableFileException">The library could not read the file.</exception>
    public static T Call<T>(Func<T> library)
    {
        try
        {
            return library();
        }
        catch (Exception error) when (error is InvalidPasswordException or PdfDocumentEncryptedException)
        {
            throw UnreadableFileException.Locked();
        }
        catch (Exception error) when (MeansDamage(error))
        {
            throw new UnreadableFileException(UnreadableFileException.Damage, error);
        }
    }

    // A failure of the disk or the network is not among these, so that a caller can try again.
    private static bool MeansDamage(Exception error) => error is not ObjectDisposedException
        and (InvalidDataException or XmlException or FormatException or OpenXmlPackageException or ExcelReaderException
            or EndOfStreamException or ArgumentException or InvalidOperationException or IndexOutOfRangeException or NullReferenceException
            or ArithmeticException or KeyNotFoundException or NotSupportedException or InvalidCastException or NotImplementedException
            or PdfDocumentFormatException or PdfDocumentStackDepthException or CorruptCompressedDataException
            or InvalidFontFormatException);
}
