using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;

namespace Zhupi.Checking.Explaining;

/// <summary>Words the reasons that need the sentence or the dictionary, while both are at hand. They are stored with the finding.</summary>
internal sealed class Reasons(ModelFolder model)
{
    private static readonly LocalizedText NeedlessProgressive = new(
        "在 before a verb stresses that the action is in progress, which is not the point here",
        "動詞前的「在」強調動作正在進行，這裡不需要",
        "动词前的“在”强调动作正在进行，这里不需要");

    private readonly CharacterTable characters = model.Part<CharacterTable>();
    private readonly VariantCharacters variants = model.Part<VariantCharacters>();
    private readonly Glossary? glossary = model.Has(WordDictionary.FileName) ? new(model.Part<WordDictionary>()) : null;

    /// <summary>Null where a rule's message, or what the category says, is the better reason.</summary>
    /// <param name="diagnosis">With its category.</param>
    public LocalizedText? Find(AnalysedSentence sentence, Diagnosis diagnosis)
    {
        var (edit, category) = (diagnosis.Edit, Category.All.GetValueOrDefault(diagnosis.Category!));
        if (diagnosis.Message is not null || category is null)
        {
            return null;
        }

        var hasNotes = category.NotesOnChange(edit.Type, sentence.Written[edit.Start..edit.End], edit.Replacement).Count > 0;
        return edit switch
        {
            { Type: ErrorType.Order, Replacement: not null } => OrderReasons.Find(sentence, edit, category),
            { Type: ErrorType.Spelling, Length: 1 } when category.Id == "variant-character"
                && !variants.IsStandard(sentence.Written[edit.Start], sentence.Script) => OfStray(sentence, edit.Start),
            { Type: ErrorType.Redundant, Length: 1 } when sentence.Folded[edit.Start] == '在' && IsVerbAt(sentence, edit.End) =>
                NeedlessProgressive,
            _ when glossary is null => null,
            { Type: ErrorType.Spelling or ErrorType.Selection, Replacement: null } when !hasNotes => OfDoubt(glossary, sentence, edit),
            { Type: ErrorType.Spelling, Replacement.Length: > 0 } => OfReplacement(glossary, sentence, edit, hasNotes),
            { Type: ErrorType.Selection, Replacement.Length: > 0 } when !hasNotes && !TeachesConstruction(category) =>
                OfReplacement(glossary, sentence, edit, hasNotes),
            { Type: ErrorType.Missing, Replacement.Length: > 0 } when !hasNotes && IsWideClass(category) => OfGap(glossary, sentence, edit),
            _ => null,
        };
    }

    private static bool TeachesConstruction(Category category) =>
        category.Id is "ba" or "bei" or "le" or "causative" or "comparison" or "measure-word";

    private static bool IsWideClass(Category category) =>
        category.Id is "sentence-structure" or "time-phrase" or "adverb" or "conjunction";

    private static LocalizedText? OfDoubt(Glossary glossary, AnalysedSentence sentence, Edit edit) =>
        glossary.Cite(sentence, edit.Start, edit.End) is { Gloss: not null } written
            ? new(
                $"{written.English} may not be the word that is meant here",
                $"這裡要說的可能不是{written.Traditional}",
                $"这里要说的可能不是{written.Simplified}")
            : null;

    // jieba tags 唱歌 and 生病 as nouns, but their glosses show what they are.
    private bool IsVerbAt(AnalysedSentence sentence, int at) =>
        sentence.IsChineseAt(at) && sentence.IsWordBoundary(at)
        && (sentence.WordAt(at).Tag == "v" || glossary?.Cite(sentence, at, sentence.WordAt(at).End)?.Gloss is ['t', 'o', ' ', ..]);

    private LocalizedText OfStray(AnalysedSentence sentence, int at) => sentence.Script switch
    {
        _ when characters[sentence.Written[at]].Use == ScriptUse.None =>
            new("this is a Japanese or variant form, and not the standard one", "這是日文漢字或異體字，不是標準寫法", "这是日文汉字或异体字，不是标准写法"),
        Script.Traditional =>
            new("this is the Simplified form, in a text in Traditional characters", "這是簡體字，而本文用的是繁體字", "这是简体字，而本文用的是繁体字"),
        _ => new("this is the Traditional form, in a text in Simplified characters", "這是繁體字，而本文用的是簡體字", "这是繁体字，而本文用的是简体字"),
    };

    private LocalizedText? OfGap(Glossary glossary, AnalysedSentence sentence, Edit edit) =>
        glossary.Cite(Mend(sentence, edit), edit.Start, edit.Start + edit.Replacement!.Length) is { Gloss: not null } added
            ? new($"the clause is incomplete without {added.English}", $"少了{added.Traditional}，句子不完整", $"少了{added.Simplified}，句子不完整")
            : null;

    private LocalizedText? OfReplacement(Glossary glossary, AnalysedSentence sentence, Edit edit, bool hasNotes)
    {
        var (mended, end) = (Mend(sentence, edit), edit.Start + edit.Replacement!.Length);
        if (end > mended.Length || glossary.Cite(sentence, edit.Start, edit.End) is not { } wrong)
        {
            return null;
        }

        var (from, to) = glossary.FindWordRound(mended, edit.Start, end);
        var (word, isWhole) = (glossary.Cite(mended, from, to), (from, to) == (edit.Start, end));

        // The 得 of 覺得 is a matter of spelling, but that of 跑得快 and the 她 of 她們 are what their notes say.
        if (word is null || (hasNotes && (to - from != 2 || edit.Replacement is not ("的" or "得" or "地"))))
        {
            return null;
        }

        return isWhole ? Contrast(word, wrong)
            : edit.Type == ErrorType.Spelling ? Spell(word, word.Part(edit.Start - from, end - from), wrong with { Gloss = null })
            : new($"the word is {word.English}", $"這個詞是{word.Traditional}", $"这个词是{word.Simplified}");
    }

    private static LocalizedText Contrast(Term right, Term wrong) => new(
        $"this calls for {right.English}, not {wrong.English}",
        $"這裡要用{right.Traditional}，不是{wrong.Traditional}",
        $"这里要用{right.Simplified}，不是{wrong.Simplified}");

    private static LocalizedText Spell(Term word, Term right, Term wrong) => new(
        $"{word.English} is written with {right.English}, not {wrong.English}",
        $"{word.Traditional}要用{right.Traditional}，不是{wrong.Traditional}",
        $"{word.Simplified}要用{right.Simplified}，不是{wrong.Simplified}");

    private AnalysedSentence Mend(AnalysedSentence sentence, Edit edit) =>
        AnalysedSentence.Of(characters, edit.ApplyTo(sentence.Written), sentence.Script);
}
