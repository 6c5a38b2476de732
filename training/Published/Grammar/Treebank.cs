using System.Globalization;
using Zhupi.Checking.Analysing;
using Zhupi.Checking.Parts.Characters;
using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Checking.Published.Grammar.WordOrder;
using Zhupi.Checking.Rules;
using Zhupi.Training.Corpora;

namespace Zhupi.Training.Published.Grammar;

internal sealed record Tree(Tokens Tokens, Arc[] Arcs);

/// <summary>Reads CoNLL-U, and carries its trees over to the clauses, words and tags that the checker itself would find.</summary>
internal static class Treebank
{
    public static IEnumerable<Tree> Read(IEnumerable<string> lines, CharacterTable characters)
    {
        var rows = new List<string[]>();
        foreach (var fields in lines.Append("").Select(line => line.Split('\t')))
        {
            if (fields.Length >= 8 && int.TryParse(fields[0], CultureInfo.InvariantCulture, out _))
            {
                rows.Add(fields);
            }
            else if (fields is [""] && rows.Count > 0)
            {
                foreach (var tree in TreesOf(rows, characters))
                {
                    yield return tree;
                }

                rows.Clear();
            }
        }
    }

    public static IEnumerable<Tree> Read(string folder, CharacterTable characters) =>
        Read(DataFile.Find(folder, "conllu").SelectMany(path => DataFile.Lines(path).Append("")), characters);

    private static IEnumerable<Tree> TreesOf(List<string[]> rows, CharacterTable characters)
    {
        var text = string.Concat(rows.Select(row => row[1]));
        var sentence = AnalysedSentence.Of(characters, text, characters.ScriptOf(text));
        if (sentence.Length != text.Length)
        {
            return [];
        }

        // Between characters, each depends on the next of its word, and a word's last on the last of its head.
        var end = 0;
        List<int> lasts = [-1, .. rows.Select(row => (end += row[1].Length) - 1)];
        List<Arc> links = [.. rows.SelectMany((row, index) => Enumerable.Range(lasts[index] + 2, row[1].Length - 1)
            .Select(next => new Arc(next, Relation.Modifier))
            .Append(new Arc(lasts[int.Parse(row[6], CultureInfo.InvariantCulture)], RelationOf(row[7]))))];
        return Clause.AllOf(sentence).Select(clause =>
            new Tree(new Tokens(clause.WordsIn(sentence)),
                [.. sentence.Words[clause.First..clause.End].Select(word => ArcOf(word, clause))]));

        Arc ArcOf(Word word, Clause clause)
        {
            var exit = links[word.Start..word.End].FindLast(link => link.Head < word.Start || link.Head >= word.End);
            var head = exit.Head < 0 ? -1 : sentence.WordIndexAt(exit.Head) - clause.First;
            return head < 0 || head >= clause.Count ? new Arc(clause.Count, Relation.Other) : exit with { Head = head };
        }
    }

    private static Relation RelationOf(string name) => name.Split(':') switch
    {
        ["nsubj" or "nsubjpass" or "csubj" or "csubjpass", ..] => Relation.Subject,
        ["dobj" or "obj" or "iobj", ..] => Relation.Object,
        ["advmod" or "neg" or "aux" or "auxpass" or "obl", ..] or [_, "tmod"] => Relation.Adverbial,
        ["amod" or "det" or "nummod" or "nmod" or "compound", ..] or [_, "relcl"] => Relation.Modifier,
        ["case" or "mark" or "cop" or "discourse", ..] => Relation.Marker,
        ["acl" or "advcl" or "ccomp" or "xcomp", ..] => Relation.Clause,
        ["conj" or "cc" or "appos", ..] => Relation.Coordinate,
        _ => Relation.Other,
    };
}
