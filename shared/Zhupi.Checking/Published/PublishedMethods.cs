using Zhupi.Checking.Published.Grammar.Crf;
using Zhupi.Checking.Published.Grammar.Knged;
using Zhupi.Checking.Published.Grammar.Ntou;
using Zhupi.Checking.Published.Grammar.WordOrder;
using Zhupi.Checking.Published.Spelling;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published;

/// <summary>
/// The seven published methods that <c>--method</c> runs for comparison. Only <see cref="Checker"/> refers to this folder.
/// </summary>
internal static class PublishedMethods
{
    public static IPublishedMethod Open(CheckMethod method, ModelFolder model) => method switch
    {
        CheckMethod.Hanspeller => new HanSpeller(model),
        CheckMethod.NgramSpelling => new NgramSpelling(model),
        CheckMethod.NtouSpelling => new NtouSpelling(model),
        CheckMethod.Crf => new CrfMethod(model.Part<CrfTagger>()),
        CheckMethod.NtouGrammar => new NtouGrammarMethod(model),
        CheckMethod.Knged => new KngedMethod(model),
        CheckMethod.WordOrder => new WordOrderMethod(model),
        _ => throw new ArgumentOutOfRangeException(nameof(method)),
    };
}
