using System.CommandLine;
using Zhupi.Checking;

namespace Zhupi.Training.Measuring;

/// <summary>Measures false alarms on native sentences that no step of training has seen.</summary>
internal static class NativeTextCommand
{
    public static Command Create()
    {
        var command = WorkshopCommand.Create("native", "Counts findings in held-out native text.", (workshop, arguments) =>
        {
            var checker = new Checker(new CheckerModel(workshop.Model), new() { Fast = arguments.GetValue(WorkshopCommand.Fast) });
            var sentences = workshop.Native.Test;
            var flagged = sentences.AsParallel().Count(sentence => checker.Check(sentence).Findings.Count > 0);
            Console.WriteLine($"{flagged} of {sentences.Count} sentences get a finding ({(double)flagged / sentences.Count:P1})");
        });
        command.Add(WorkshopCommand.Fast);
        return command;
    }
}
