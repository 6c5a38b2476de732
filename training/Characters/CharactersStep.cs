using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Storage;
using Zhupi.Checking.Text;
using Zhupi.Training.Storage;

namespace Zhupi.Training.Characters;

/// <summary>Builds the table of characters, with their confusion sets.</summary>
internal static class CharactersStep
{
    // A learner may write any character by mistake, but seldom means a rare one.
    private const int CharactersMeant = 3600;
    private const int CharactersWritten = 9000;

    public static void Run(Workshop workshop)
    {
        var unihan = new Unihan(Path.Combine(workshop.Folders.Lexicons, "Unihan.txt"));
        var scripts = new ScriptTables(workshop.Folders.Lexicons, unihan);
        var all = Enumerable.Range(Han.First, Han.Last - Han.First + 1).Select(code => (char)code).ToList();
        var facts = all.ToDictionary(character => character, character =>
        {
            var described = unihan.Describe(character);
            (described.Simplified, described.Use) = scripts.Classify(character);
            return described;
        });

        var written = new int[char.MaxValue + 1];
        foreach (var sentence in workshop.Native.Train)
        {
            foreach (var character in sentence)
            {
                written[character]++;
            }
        }

        var forms = all.ToLookup(character => facts[character].Simplified);
        var counts = forms.ToDictionary(group => group.Key, group => group.Sum(form => written[form]));

        // A folded character resembles another if any of their usual forms do.
        var usualForms = forms.ToDictionary(
            group => group.Key,
            group =>
                group.Where(form => form == group.Key || written[form] * 50 > counts[group.Key]).Select(form => facts[form]).ToArray());
        var meant = counts.Commonest().Take(CharactersMeant).Order().Select(character => (character, usualForms[character])).ToList();
        var writable = counts.Commonest()
            .OrderBy(character => !unihan.InBig5(character) && !unihan.InMainlandStandard(character) && counts[character] == 0);

        new ModelFileWriter()
            .AddArray<CharacterFacts>("facts", [.. all.Select(character =>
                facts[character] with { Frequency = (byte)(2 * Math.Log2(1 + counts[facts[character].Simplified])) })])
            .AddListTable("confusables", writable.Take(CharactersWritten).Select(character =>
                (Key.Of(character), ConfusablesOf(character, usualForms[character], meant))))
            .Save(workshop.ModelPath(CharacterTable.FileName));
    }

    private static Confusable[] ConfusablesOf(char written, CharacterFacts[] forms, List<(char Character, CharacterFacts[] Forms)> meant)
    {
        var confusables = new List<Confusable>();
        foreach (var other in meant.Where(other => other.Character != written))
        {
            var likeness = Likeness.None;
            foreach (var form in forms)
            {
                foreach (var otherForm in other.Forms)
                {
                    likeness |= Resemblance.Between(form, otherForm);
                }
            }

            // A distant sound alone would double the sets for few errors.
            if (likeness is not (Likeness.None or Likeness.DistantSound))
            {
                confusables.Add(new Confusable(other.Character, likeness));
            }
        }

        return [.. confusables];
    }
}
