using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Tests.Rules;

/// <summary>Analyses test sentences with the model that ships.</summary>
internal static class Sentences
{
    public static ModelFolder Model => CheckerModel.Default.Folder;

    public static CharacterTable Characters => Model.Part<CharacterTable>();

    public static AnalysedSentence Of(string text) => AnalysedSentence.Of(Characters, text, Characters.ScriptOf(text));
}
