using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Yarp.ReverseProxy.Forwarder;
using Zhupi.Pipeline.Tests.Support;

namespace Zhupi.Pipeline.Tests.Hosts;

/// <summary>
/// The HTTP side of the Functions host, from the parts that the real one uses: Kestrel, routes that are tried in the order of the
/// functions' names, a check of the key, and YARP.
/// </summary>
internal sealed class FunctionsFrontDoor : IAsyncDisposable
{
    private const string Key = "function-key";

    private readonly HttpMessageInvoker toWorker = new(new SocketsHttpHandler { UseProxy = false });
    private readonly FunctionsHost host;
    private readonly WebApplication server;

    private FunctionsFrontDoor(FunctionsHost host)
    {
        this.host = host;
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        builder.Services.AddRouting().AddHttpForwarder();
        server = builder.Build();
        server.UseRouter(routes =>
        {
            foreach (var function in host.Functions.Keys.Order().Where(name => host.TriggerOf(name)["route"] is not null))
            {
                routes.MapRoute($"api/{host.TriggerOf(function)["route"]}", context => ForwardAsync(context, function));
            }
        });
    }

    public HttpClient Keyed { get; } = NewClient();

    public HttpClient Anonymous { get; } = NewClient();

    public static async Task<FunctionsFrontDoor> OpenAsync(FunctionsHost host)
    {
        var door = new FunctionsFrontDoor(host);
        await door.server.StartAsync();
        door.Keyed.BaseAddress = door.Anonymous.BaseAddress = new Uri(door.server.Urls.Single());
        door.Keyed.DefaultRequestHeaders.Add("x-functions-key", Key);
        return door;
    }

    public async ValueTask DisposeAsync()
    {
        Keyed.Dispose();
        Anonymous.Dispose();
        await server.StopAsync();
        await server.DisposeAsync();
        toWorker.Dispose();
    }

    private static HttpClient NewClient() => new(new SocketsHttpHandler { UseProxy = false }) { Timeout = Eventually.Patience };

    /// <summary>The host proxies the request itself and sends the invocation beside it; a header ties the two together.</summary>
    private async Task ForwardAsync(HttpContext context, string function)
    {
        if ((string?)host.TriggerOf(function)["authLevel"] != "Anonymous" && context.Request.Headers["x-functions-key"] != Key)
        {
            context.Response.StatusCode = StatusCodes.Status401Unauthorized;
            return;
        }

        var id = Guid.NewGuid().ToString();
        context.Request.Headers["x-ms-invocation-id"] = id;
        var forwarding = server.Services.GetRequiredService<IHttpForwarder>().SendAsync(context, host.HttpAddress!.ToString(), toWorker);
        await Task.WhenAll(forwarding.AsTask(), host.InvokeAsync(function, new { http = new { } }, id));
    }
}
