using System.Globalization;
using System.Text.Json.Serialization;
using Zhupi.Checking.Explaining;

namespace Zhupi.Grading.Localization;

/// <summary>Whom a message is for.</summary>
/// <param name="HasCommandLine">Whether it is any use to tell them of an option.</param>
internal readonly record struct Audience(Language Language, bool HasCommandLine = false);

/// <summary>Something to tell a user, as an id in messages.yaml and its values. It is stored so, and put into words when read.</summary>
internal sealed class Message
{
    /// <summary>An entry whose id ends in this holds advice about an option, to follow the entry that it is named after.</summary>
    public const string OptionSuffix = ".option";

    public static Catalog Catalog { get; } = new(typeof(Message).Assembly, "messages.yaml");

    public string? Id { get; init; }

    public IReadOnlyList<Message>? Values { get; init; }

    /// <summary>In place of an id: text that is the same in every language, such as a file's name.</summary>
    public string? Text { get; init; }

    /// <summary>False if a later version stored it, with an id that this one lacks.</summary>
    [JsonIgnore]
    public bool IsKnown => Id is null || (Catalog.Contains(Id) && (Values ?? []).All(value => value.IsKnown));

    /// <param name="values">Messages, or what is to be written as it is.</param>
    public static Message Of(string id, params object[] values) => new()
    {
        Id = id,
        Values = values is [] ? null : Array.ConvertAll(values, value => value as Message ?? Verbatim(value)),
    };

    public static Message Verbatim(object value) => new() { Text = Convert.ToString(value, CultureInfo.InvariantCulture) };

    public string Render(Audience audience)
    {
        if (Id is null)
        {
            // Values are quoted before their language is known.
            return audience.Language == Language.TraditionalChinese ? (Text ?? "").Replace('“', '「').Replace('”', '」') : Text ?? "";
        }

        object[] values = [.. (Values ?? []).Select(value => value.Render(audience))];
        var text = Catalog.Format(Id, audience.Language, values);
        return audience.HasCommandLine && Catalog.Contains(Id + OptionSuffix)
            ? $"{text}{(audience.Language == Language.English ? " " : "")}{Catalog.Format(Id + OptionSuffix, audience.Language, values)}"
            : text;
    }

    /// <summary>In English, with any advice about options.</summary>
    public override string ToString() => Render(new Audience(Language.English, HasCommandLine: true));
}
