using Zhupi.Checking.Deciding;

namespace Zhupi.Checking.Proposing.Grammar;

/// <summary>A span or gap that may be a grammar error.</summary>
/// <param name="Error">Its replacement is folded, and null unless a rule gave one.</param>
/// <param name="Ruling">What a written rule or the measure-word check says of exactly this.</param>
internal sealed record GrammarCandidate(Edit Error, Diagnosis? Ruling = null);
