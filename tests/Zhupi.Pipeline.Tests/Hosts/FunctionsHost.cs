using System.Buffers.Binary;
using System.Net;
using System.Reflection;
using System.Runtime.Loader;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Threading.Channels;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.Hosting;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Hosts;

/// <summary>
/// Stands in for the Azure Functions host: starts a published worker and speaks its gRPC stream. The message types are internal to the
/// worker, so they are loaded from its own folder and used through protobuf's JSON form.
/// </summary>
internal sealed class FunctionsHost : IAsyncDisposable
{
    private readonly Channel<JsonObject> received = Channel.CreateUnbounded<JsonObject>();
    private readonly TaskCompletionSource<Stream> toWorker = new();
    private readonly SemaphoreSlim turn = new(1);
    private readonly WebApplication endpoint;
    private readonly object parser;
    private readonly MethodInfo toBytes;
    private readonly string appFolder;
    private ChildProcess? worker;

    public FunctionsHost(string appFolder)
    {
        this.appFolder = appFolder;
        var context = new AssemblyLoadContext(null);
        context.Resolving += (_, name) => context.LoadFromStream(new MemoryStream(File.ReadAllBytes($"{appFolder}/{name.Name}.dll")));
        var protobuf = context.LoadFromAssemblyName(new("Google.Protobuf"));
        var messages = context.LoadFromAssemblyName(new("Microsoft.Azure.Functions.Worker.Grpc"));
        parser = messages.GetType("Microsoft.Azure.Functions.Worker.Grpc.Messages.StreamingMessage")!
            .GetProperty("Parser")!.GetValue(null)!;
        toBytes = protobuf.GetType("Google.Protobuf.MessageExtensions")!.GetMethod("ToByteArray")!;

        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Limits.MinRequestBodyDataRate = null;
            kestrel.Listen(IPAddress.Loopback, 0, listen => listen.Protocols = HttpProtocols.Http2);
        });
        endpoint = builder.Build();
        endpoint.Run(call => ListenAsync(call).ContinueWith(ended => received.Writer.Complete(ended.Exception), TaskScheduler.Default));
    }

    /// <summary>The metadata that the worker gave for each function, by name.</summary>
    public Dictionary<string, JsonNode> Functions { get; } = [];

    /// <summary>Where the worker takes the HTTP requests that the host forwards.</summary>
    public Uri? HttpAddress { get; private set; }

    public List<string> Log { get; } = [];

    /// <summary>Starts the worker, away from its own folder, and loads every function.</summary>
    public async Task StartAsync(params (string Name, string Value)[] settings)
    {
        await endpoint.StartAsync();
        worker = new ChildProcess(
            ChildProcess.Dotnet,
            [
                Path.Combine(appFolder, "Zhupi.Functions.dll"), "--functions-uri", endpoint.Urls.Single(),
                "--functions-worker-id", "worker",
                "--functions-request-id", "request", "--functions-grpc-max-message-length", "134217728",
            ],
            Path.GetTempPath(),
            [("FUNCTIONS_APPLICATION_DIRECTORY", appFolder), ("no_proxy", "127.0.0.1,localhost"), .. settings]);
        await ReceiveAsync("startStream");
        var started = await AskAsync("workerInit", new { hostVersion = "4", functionAppDirectory = appFolder });
        HttpAddress = new Uri((string)started["capabilities"]!["HttpUri"]!);
        await SendAsync("functionsMetadataRequest", new { functionAppDirectory = appFolder });
        foreach (var function in (await ReceiveAsync("functionMetadataResponse"))["functionMetadataResults"]!.AsArray())
        {
            Functions[(string)function!["name"]!] = function;
            function["directory"] = appFolder;
            await AskAsync("functionLoad", new { functionId = function["functionId"], metadata = function });
        }
    }

    public JsonNode TriggerOf(string function) => Functions[function]["rawBindings"]!.AsArray()
        .Select(binding => JsonNode.Parse((string)binding!)!)
        .Single(binding => ((string)binding["type"]!).EndsWith("Trigger", StringComparison.Ordinal));

    /// <param name="data">The trigger's value, as a TypedData.</param>
    public Task InvokeAsync(string function, object data, string? invocationId = null) => AskAsync("invocation", new
    {
        invocationId = invocationId ?? Guid.NewGuid().ToString(),
        functionId = Functions[function]["functionId"],
        inputData = new[] { new { name = TriggerOf(function)["name"], data } },
        traceContext = new { },
    });

    public async ValueTask DisposeAsync()
    {
        await (worker?.DisposeAsync() ?? ValueTask.CompletedTask);
        await endpoint.StopAsync(TimeSpan.FromSeconds(5));
        await endpoint.DisposeAsync();
        turn.Dispose();
    }

    private async Task<JsonNode> AskAsync(string kind, object request)
    {
        // An HTTP reply can come before its invocation has ended.
        await turn.WaitAsync();
        try
        {
            await SendAsync($"{kind}Request", request);
            var reply = await ReceiveAsync($"{kind}Response");
            Assert.True((string?)reply["result"]?["status"] == "Success", reply.ToJsonString());
            return reply;
        }
        finally
        {
            turn.Release();
        }
    }

    private async Task SendAsync(string kind, object content)
    {
        var message = Parse("ParseJson", JsonSerializer.Serialize(new Dictionary<string, object> { [kind] = content }));
        var bytes = (byte[])toBytes.Invoke(null, [message])!;
        byte[] frame = [0, 0, 0, 0, 0, .. bytes];
        BinaryPrimitives.WriteInt32BigEndian(frame.AsSpan(1), bytes.Length);
        var stream = await toWorker.Task;
        await stream.WriteAsync(frame);
        await stream.FlushAsync();
    }

    private async Task<JsonNode> ReceiveAsync(string kind)
    {
        while (true)
        {
            var next = received.Reader.ReadAsync().AsTask();
            await Task.WhenAny(next, worker!.WaitAsync());
            Assert.True(
                next.IsCompletedSuccessfully,
                $"No {kind} came.\n{next.Exception}\n{string.Join('\n', Log)}\n{worker.Output}\n{worker.Error}");
            var message = await next;
            if (message[kind] is { } content)
            {
                return content;
            }

            Log.Add((string?)message["rpcLog"]?["message"] ?? "");
        }
    }

    private async Task ListenAsync(HttpContext call)
    {
        call.Response.ContentType = "application/grpc";
        await call.Response.Body.FlushAsync();
        toWorker.SetResult(call.Response.Body);
        var prefix = new byte[5];
        while (await call.Request.Body.ReadAtLeastAsync(prefix, prefix.Length, throwOnEndOfStream: false) == prefix.Length)
        {
            var bytes = new byte[BinaryPrimitives.ReadInt32BigEndian(prefix.AsSpan(1))];
            await call.Request.Body.ReadExactlyAsync(bytes);
            received.Writer.TryWrite(JsonNode.Parse(Parse("ParseFrom", bytes).ToString()!)!.AsObject());
        }
    }

    private object Parse(string method, object source) =>
        parser.GetType().BaseType!.GetMethod(method, [source.GetType()])!.Invoke(parser, [source])!;
}
