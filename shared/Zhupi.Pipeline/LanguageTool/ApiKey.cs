using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using Zhupi.Pipeline.Http;

namespace Zhupi.Pipeline.LanguageTool;

/// <summary>The protocol's own key, for clients that cannot send a function key.</summary>
/// <param name="expected">Null if none is set, and then nobody is let in.</param>
internal sealed class ApiKey(string? expected)
{
    public void RequireSet()
    {
        if (expected is null)
        {
            throw new ProblemException(
                StatusCodes.Status403Forbidden, $"These routes are closed until {Names.Settings.LanguageToolKey} is set on the server.");
        }
    }

    public void Require(string? given)
    {
        RequireSet();

        // Digests have one length, so the time that this takes tells nothing of the key.
        if (!CryptographicOperations.FixedTimeEquals(DigestOf(expected!), DigestOf(given ?? "")))
        {
            throw new ProblemException(StatusCodes.Status403Forbidden, "The apiKey is missing or wrong.");
        }
    }

    private static byte[] DigestOf(string key) => SHA256.HashData(Encoding.UTF8.GetBytes(key));
}
