using System.IO.Packaging;
using System.Xml;

namespace Zhupi.Grading.Intake.Archives;

/// <summary>
/// Given a stream, the Open XML SDK copies it to the temporary disk, unknown to us, in case it has to mend the address of a link.
/// So it is given the stream only if there is such a link, and otherwise the package, which it reads in place.
/// </summary>
internal static class OfficePackage
{
    public static T Open<T>(Stream content, Func<Package, T> inPlace, Func<Stream, T> fromCopy) => FormatLibrary.Call(() =>
    {
        var package = Package.Open(content, FileMode.Open, FileAccess.Read);
        if (HasSoundLinks(package))
        {
            return inPlace(package);
        }

        package.Close();
        return fromCopy(content);
    });

    private static bool HasSoundLinks(Package package)
    {
        try
        {
            foreach (var part in package.GetParts().Where(part => !PackUriHelper.IsRelationshipPartUri(part.Uri)))
            {
                part.GetRelationships();
            }

            return true;
        }
        catch (Exception error) when (error is FormatException or XmlException)
        {
            return false;
        }
    }
}
