using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;
using Zhupi.Checking.Published.Grammar.Linear;
using Zhupi.Checking.Rules;
using Zhupi.Checking.Storage;

namespace Zhupi.Checking.Published.Grammar.WordOrder;

/// <summary>Yu and Chen (2012). Their classifier says whether a clause is misordered; its likeliest move says where and how.</summary>
internal sealed class WordOrderMethod(ModelFolder model) : IPublishedMethod
{
    private const string RuleId = "misordered-phrase";

    private readonly PhraseMoves mover = model.Part<PhraseMoves>();
    private readonly OrderClassifier classifier = model.Part<OrderClassifier>();

    public IReadOnlyList<Diagnosis> Diagnose(AnalysedSentence sentence) =>
    [
        .. from clause in Clause.AllOf(sentence)
           let parsed = new ParsedClause(model, sentence, clause)
           let moves = mover.Propose(parsed)
           where moves.Count > 0
           select new Diagnosis(moves[0].Edit, classifier.Probability(parsed, moves) * LabelScores.Logistic(moves[0].LogOdds), RuleId),
    ];
}
