using Zhupi.Checking.Text;

namespace Zhupi.Checking.Parts.Neural;

/// <summary>The markers of the two scripts' corpora had different habits, so a network is told whose marks to predict.</summary>
internal static class MarkingStyle
{
    public const int Injected = 0;

    public static int Of(Script script) => 1 + (int)script;
}
