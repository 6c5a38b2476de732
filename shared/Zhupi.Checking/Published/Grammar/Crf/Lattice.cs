using System.Runtime.Intrinsics;
using Zhupi.Checking.Published.Grammar.Linear;

namespace Zhupi.Checking.Published.Grammar.Crf;

/// <summary>The labels of the tagger, in the order of their lanes. A missing word is labelled on the word that it should precede.</summary>
internal enum CrfLabel
{
    Correct,
    Redundant,
    Missing,
    Selection,
    Order,
}

/// <summary>The distribution that a linear-chain CRF gives the labellings of one sentence, by the forward-backward algorithm.</summary>
internal sealed class Lattice
{
    public const int Labels = 5;

    private readonly Vector256<float>[] potentials;
    private readonly Vector256<float>[] transitions;
    private readonly Vector256<float>[] forward;
    private readonly Vector256<float>[] backward;

    /// <param name="scores">Of each label, for each word.</param>
    /// <param name="transitionScores">Of each next label, for each label.</param>
    public Lattice(Vector256<float>[] scores, ReadOnlySpan<Vector256<float>> transitionScores)
    {
        potentials = Array.ConvertAll(scores, score => LabelScores.Softmax(score, Labels));
        transitions = Array.ConvertAll(transitionScores.ToArray(), Vector256.Exp);
        (forward, backward) = (new Vector256<float>[Length], new Vector256<float>[Length]);
        for (var index = 0; index < Length; index++)
        {
            var arriving = index == 0 ? Vector256<float>.One : Vector256<float>.Zero;
            for (var label = 0; index > 0 && label < Labels; label++)
            {
                arriving += transitions[label] * forward[index - 1][label];
            }

            forward[index] = LabelScores.Normalise(arriving * potentials[index]);
        }

        for (var index = Length - 1; index >= 0; index--)
        {
            var leaving = Vector256<float>.Zero;
            for (var label = 0; label < Labels; label++)
            {
                leaving += LabelScores.OneHot(label, index == Length - 1 ? 1 : Vector256.Sum(NextWeights(index, label)));
            }

            backward[index] = LabelScores.Normalise(leaving);
        }
    }

    public int Length => potentials.Length;

    /// <summary>The probability of each label of a word.</summary>
    public Vector256<float> Marginals(int index) => LabelScores.Normalise(forward[index] * backward[index]);

    public float Marginal(int index, CrfLabel label) => Marginals(index)[(int)label];

    /// <summary>The probability of each label of the next word, given this word's.</summary>
    public Vector256<float> Next(int index, int label) => LabelScores.Normalise(NextWeights(index, label));

    /// <summary>The probability that a run of words has a label and its neighbours have not. The end is excluded.</summary>
    public float RunProbability(int first, int end, CrfLabel label)
    {
        var lane = (int)label;
        var probability = Marginal(first, label) - (first == 0 ? 0 : Marginal(first - 1, label) * Next(first - 1, lane)[lane]);
        for (var index = first; index < end - 1; index++)
        {
            probability *= Next(index, lane)[lane];
        }

        return end == Length ? probability : probability * (1 - Next(end - 1, lane)[lane]);
    }

    private Vector256<float> NextWeights(int index, int label) => transitions[label] * potentials[index + 1] * backward[index + 1];
}
