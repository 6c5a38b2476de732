using System.CommandLine;
using Zhupi.Training;
using Zhupi.Training.Essays;
using Zhupi.Training.Measuring;
using Zhupi.Training.Published;

var root = new RootCommand("Builds and measures Zhupi's model.");
Command[] own =
    [BuildCommand.Create(), AblationCommand.Create(), NativeTextCommand.Create(), EssayTraining.FiguresCommand(), FlagFigures.Command()];
foreach (var command in own.Concat(PublishedTraining.Commands))
{
    root.Add(command);
}

return root.Parse(args).Invoke();
