using Zhupi.Checking;
using Zhupi.Checking.Published.Grammar.Knged;
using Zhupi.Training.Tuning;

namespace Zhupi.Training.Published.Grammar;

internal static class KngedStep
{
    public static void Run(Workshop workshop)
    {
        var miner = new RuleMiner(workshop.Characters, leastFrequency: 3, leastReliability: 0.02f);
        workshop.LearnWithFolds(MinedRules.FileName, (sentences, path) => miner.Mine(sentences).Save(path));
        ThresholdLearning.Learn(workshop, CheckMethod.Knged, DevSet.GrammarOneError(workshop), "identification");
    }
}
