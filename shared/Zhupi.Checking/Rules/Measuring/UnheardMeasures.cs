using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Sure;

namespace Zhupi.Checking.Rules.Measuring;

/// <summary>Finds a measure word that is unheard of with a noun that has one of its own: 一颗大树, 三本铅笔.</summary>
internal sealed class UnheardMeasures(ModelFolder model) : ISureCheck
{
    // Markers marked 4 of the 5 places that it finds in the marked corpora. For so few, one is added to either side.
    private const double Confidence = 5 / 7.0;

    // Not 个, which speech allows with nearly anything, nor those that also measure an amount or an event, as 把, 家 and 场 do.
    private const string Narrow = "本张条辆件只支枝棵颗封首篇匹朵架座台";

    private const float OwnShare = 0.5f;
    private const float UnheardShare = 0.01f;

    // Native writers mix up 颗 and 棵 too.
    private const float ShareOfHomophone = 0.1f;

    // Regions and registers choose differently within each of these.
    private static readonly string[] Kin = ["辆台部架", "只条头匹", "只支枝把", "座间栋所家", "张幅份", "朵棵枝支", "本部份篇", "首支", "件条", "双只", "台部支"];

    private readonly MeasureWords measureWords = model.Part<MeasureWords>();
    private readonly TraditionalForms forms = model.Part<TraditionalForms>();

    public IEnumerable<Judgement> Judge(AnalysedSentence sentence) =>
        from counted in CountedNoun.FindAll(sentence, measureWords)
        let at = counted.Position
        where Narrow.Contains(sentence.Folded[at], StringComparison.Ordinal) && IsHead(counted)
        let own = OwnMeasureInPlaceOf(sentence.Folded[at], counted.Nouns[0])
        where own is not null
        let edit = new Edit(ErrorType.Selection, at, at + 1, forms.Unfold(sentence, at, at + 1, $"{own}"))
        select new Judgement(at, at + 1, new Diagnosis(edit, Confidence, MeasureWords.RuleId) { Category = "measure-word" });

    // In 一本铅笔画的书 another noun is the one that is counted.
    private static bool IsHead(CountedNoun counted) =>
        counted.Nouns.Length == 1 && !counted.Rest.Any(word => word.Text.Contains('的', StringComparison.Ordinal))
        && counted.Rest is [] or [{ Tag: "d" or "zg" or "c" or "p" or "y" or "ul" } or { Text: "是" or "有" or "多少" }, ..];

    private char? OwnMeasureInPlaceOf(char written, string noun)
    {
        var uses = measureWords.Of(noun).ToArray();
        if (uses is not [{ Word: not ('个' or '位'), Share: >= OwnShare } best, ..])
        {
            return null;
        }

        var (own, share) = ((char)best.Word, Array.Find(uses, use => use.Word == written).Share);
        var isUnheard = (written, own) is ('颗', '棵') or ('棵', '颗') ? share < ShareOfHomophone
            : share < UnheardShare && !Kin.Any(kin => kin.Contains(written) && kin.Contains(own));
        return isUnheard ? own : null;
    }
}
