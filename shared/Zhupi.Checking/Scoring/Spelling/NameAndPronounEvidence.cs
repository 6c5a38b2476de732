using Zhupi.Checking.Parts.Lexicon;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Scoring.Spelling;

/// <summary>Names, pronouns and numerals are seldom misspelt, but for 他 and 她.</summary>
internal sealed class NameAndPronounEvidence(ModelFolder model) : IEvidenceSource<SpellingCase>
{
    private readonly PersonalNames names = model.Part<PersonalNames>();

    public void Describe(SpellingCase subject, Evidence evidence)
    {
        var (sentence, at) = (subject.Sentence, subject.Edit.Start);
        evidence.Add("name-odds", names.OddsAt(sentence, at));
        evidence.Add("written-pronoun", Stopwords.IsPronoun(subject.Wrong));
        evidence.Add("written-numeral", Stopwords.IsNumeral(subject.Wrong));
        evidence.Add("meant-pronoun", Stopwords.IsPronoun(subject.Right));
        evidence.Add("gender-by-nouns", Gender.SupportByNouns(sentence, at, subject.Right));
        evidence.Add("gender-by-pronouns", Gender.SupportByPronouns(sentence, at, subject.Right));
    }
}
