using System.Reflection;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;
using Zhupi.Grading.Intake;
using Zhupi.Pipeline.Stages;
using Zhupi.Pipeline.Storage;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests;

/// <summary>Holds the templates, the sample settings and the code against each other, as otherwise only a deployment would.</summary>
public class DeploymentTests
{
    private static readonly Dictionary<string, string> SampleSettings =
        JsonNode.Parse(Read("local.settings.sample.json"))!["Values"]!.AsObject()
            .ToDictionary(pair => pair.Key, pair => (string)pair.Value!);

    /// <summary>Each with its default. Each must be taken from the azd variable of its own name.</summary>
    private static readonly Dictionary<string, string> DeployedSettings = Regex
        .Matches(Read("infra/main.bicepparam"), @"(\w+): readEnvironmentVariable\('\1', '(.*)'\)")
        .ToDictionary(match => match.Groups[1].Value, match => match.Groups[2].Value);

    [Fact]
    public void The_template_makes_the_containers_queues_and_tables_of_the_code()
    {
        static IEnumerable<string> Listed(string variable) =>
            Find("infra/storage.bicep", $@"var {variable} = \[(?:\s*'([^']+)',?)+\s*\]").Order();

        Assert.Equal(Names.Containers.All.Order(), Listed("containerNames"));
        Assert.Equal(Names.Queues.All.Order(), Listed("queueNames"));
        Assert.Equal(Names.Tables.All.Order(), Listed("tableNames"));
    }

    [Fact]
    public void The_template_offers_every_setting_that_the_code_reads_and_no_other()
    {
        var read = typeof(Names.Settings).GetFields().Select(field => (string)field.GetRawConstantValue()!);

        // Another model is deployed in place of the shipped one, so its folder needs no setting.
        Assert.Equal(read.Except([Names.Settings.Storage, Names.Settings.Model]).Order(), DeployedSettings.Keys.Order());
    }

    [Fact]
    public void The_sample_settings_are_the_deployed_defaults()
    {
        // Flex Consumption takes the runtime from the app's configuration, and refuses it as a setting.
        var runtime = Find("infra/app.bicep", "runtime: { name: '([^']+)'").Single();
        var expected = DeployedSettings.Where(setting => setting.Value.Length > 0).ToDictionary();
        expected.Add("FUNCTIONS_WORKER_RUNTIME", runtime);
        expected.Add(Names.Settings.Storage, "UseDevelopmentStorage=true");

        Assert.Equal(expected, SampleSettings);
        Assert.Superset(new HashSet<string> { Names.Settings.SweepSchedule, Names.Settings.ReprocessSchedule }, expected.Keys.ToHashSet());
    }

    [Fact]
    public void The_code_opens_storage_and_reads_its_defaults_from_the_deployed_settings()
    {
        var endpoints = Regex.Matches(Read("infra/app.bicep"), @"(\w+)__(\w+): account\.properties\.primaryEndpoints\.(\w+)")
            .Select(match => KeyValuePair.Create($"{match.Groups[1]}:{match.Groups[2]}", $"https://{match.Groups[3]}.invalid/"));
        var configuration = new ConfigurationBuilder().AddInMemoryCollection(DeployedSettings.Concat(endpoints)!).Build();

        // Making the clients sends nothing.
        var storage = StorageSetting.Open(configuration);

        Assert.Equal(
            ["blob.invalid", "queue.invalid", "table.invalid"], [storage.Blobs.Uri.Host, storage.Queues.Uri.Host, storage.Tables.Uri.Host]);
        Assert.Equal(IntakeSettings.Default, PipelineSettings.From(configuration).Defaults.Intake);
    }

    [Fact]
    public void Events_of_the_uploads_container_go_to_the_blob_trigger() => Assert.Equal(
        [Names.Containers.Uploads, Names.Functions.Split], Find("infra/upload-events.bicep", "var (?:container|functionName) = '(.+)'"));

    [Fact]
    public void The_alert_looks_for_what_the_poison_stage_logs()
    {
        var sought = Find("infra/monitoring.bicep", "message startswith \"([^\"]+)\"").Single();
        var logged = typeof(PoisonStage).GetMethods(BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static)
            .SelectMany(method => method.GetCustomAttributes<LoggerMessageAttribute>())
            .ToList();

        Assert.NotEmpty(logged);
        Assert.All(logged, message => Assert.StartsWith(sought, message.Message, StringComparison.Ordinal));
    }

    [Fact]
    public void The_app_has_the_runtime_of_the_build_and_takes_the_largest_batch()
    {
        Assert.Equal(Find("Directory.Build.props", "<TargetFramework>net(.+)<"), Find("infra/app.bicep", "runtime: .* version: '([^']+)'"));
        Assert.Equal([$"{Limits.Standard.FileBytes}"], Find("infra/app.bicep", @"FUNCTIONS_REQUEST_BODY_SIZE_LIMIT: '(\d+)'"));
    }

    [Fact]
    public void Azd_finds_its_app_its_project_and_its_hooks()
    {
        Assert.Equal(Find("azure.yaml", @"services:\s+(\w+):"), Find("infra/app.bicep", "'azd-service-name': '([^']+)'"));
        Assert.All(Find("azure.yaml", "(?:project|run): (.+)"), path => Assert.True(Path.Exists(Path.Combine(Checkout.Root, path)), path));
        Assert.Subset(
            Find("infra/main.bicep", @"output (\w+)").Append("AZURE_SUBSCRIPTION_ID").ToHashSet(),
            Find("infra/subscribe.sh", @"\$([A-Z_]+)").Concat(Find("infra/subscribe.ps1", @"\$env:(\w+)")).ToHashSet());
    }

    [Fact]
    public void Azd_has_no_cause_to_edit_the_project() =>
        Assert.True(Guid.TryParse(Find("functions/Zhupi.Functions.csproj", "<UserSecretsId>(.*)<").Single(), out _));

    [Fact]
    public void Storage_takes_neither_keys_nor_anonymous_readers() =>
        Assert.Equal(["false", "false"], Find("infra/storage.bicep", @"(?:allowSharedKeyAccess|allowBlobPublicAccess): (\w+)"));

    private static string Read(string path) => File.ReadAllText(Path.Combine(Checkout.Root, path));

    /// <summary>Everything that the pattern's one group captures, which must be something.</summary>
    private static List<string> Find(string path, string pattern)
    {
        var found = Regex.Matches(Read(path), pattern).SelectMany(match => match.Groups[1].Captures)
            .Select(capture => capture.Value).ToList();
        Assert.NotEmpty(found);
        return found;
    }
}
