using NetArchTest.Rules;

namespace Zhupi.Pipeline.Tests;

public class LayerTests
{
    /// <summary>The folders of Zhupi.Pipeline, and the types beside them. Each may use only those before it.</summary>
    private static readonly string[] Layers =
    [
        "Names", "Storage", "Batches", "Chunks", "Rules", "PipelineSettings", "Runs", "Checkers", "Reviews", "Statistics", "Upkeep",
        "Stages", "Management", "Http", "LanguageTool", "Reports", "PipelineServices",
    ];

    [Fact]
    public void Every_folder_has_its_place() => Assert.Equal(
        Layers.Order(),
        typeof(Names).Assembly.GetTypes().Select(type => type.FullName!.Split('.', '+'))
            .Where(name => name is ["Zhupi", "Pipeline", _, ..]).Select(name => name[2]).Distinct().Order());

    [Fact]
    public void References_between_folders_run_one_way() =>
        Assert.All(Layers[..^1].Index(), layer => Assert.Empty(UsersIn(layer.Item, Layers[(layer.Index + 1)..])));

    [Fact]
    public void A_reference_is_seen_even_inside_an_asynchronous_method() =>
        Assert.Contains("AggregateStage", UsersIn("Stages", ["Chunks"]));

    private static IEnumerable<string> UsersIn(string layer, string[] used) => Types.InAssembly(typeof(Names).Assembly)
        .That().HaveDependencyOnAny([.. used.Select(name => $"Zhupi.Pipeline.{name}")])
        .GetTypes()
        .Where(type => type.FullName.Split('.', '+', '/')[2] == layer)
        .Select(type => type.Name);
}
