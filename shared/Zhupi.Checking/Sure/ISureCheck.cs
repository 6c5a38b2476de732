using Zhupi.Checking.Analysing;
using Zhupi.Checking.Deciding;

namespace Zhupi.Checking.Sure;

/// <summary>Finds one narrow kind of fault from tables, whatever the networks say.</summary>
internal interface ISureCheck
{
    IEnumerable<Judgement> Judge(AnalysedSentence sentence);
}

/// <summary>The last word on a stretch of a sentence: no other diagnosis there stands.</summary>
/// <param name="Cure">Null if the stretch is correct.</param>
internal sealed record Judgement(int Start, int End, Diagnosis? Cure)
{
    /// <summary>The one type of error that it speaks of, if not all.</summary>
    public ErrorType? Only { get; init; }

    /// <summary>A word that is added at either edge is another matter.</summary>
    public bool Covers(Edit edit) => edit.Start < End && Start < edit.End && edit.Type == (Only ?? edit.Type);
}
