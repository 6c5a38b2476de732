using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Zhupi.Checking;
using Zhupi.Grading;
using Zhupi.Grading.Intake;
using Zhupi.Grading.Localization;
using Zhupi.Grading.Reports;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Management;

namespace Zhupi.Pipeline.Http;

/// <summary>Taking a batch's file: to store and grade it, or only to say how it would be read.</summary>
internal sealed class UploadRoutes(PipelineSettings pipeline, BatchService service) : IRoutes
{
    public IEnumerable<Route> Routes => [new("PUT", "/api/uploads/{file}", UploadAsync), new("POST", "/api/previews/{file}", PreviewAsync)];

    private async Task<IResult> UploadAsync(HttpRequest request, string file)
    {
        var blobName = BatchName.ToBlob(BatchName.OfBlob(file), file[BatchName.OfBlob(file).Length..]);
        var settings = SettingsOf(request, file);

        // A level or a date that is not understood is told now, and not as the cause of a failure.
        _ = Fallbacks.Read(ContextOf(settings.WithDefaults(pipeline.Defaults)));
        var content = await ReceiveAsync(request);
        if (content.Length == 0)
        {
            throw new ProblemException(StatusCodes.Status400BadRequest, "The request has no body. Send the file itself as the body.");
        }

        var status = await service.UploadAsync(blobName, content, settings, ownRules: null, engine: null, CancellationToken.None);
        return Results.Accepted(status.StatusUrl, status.Explained(request.Audience()));
    }

    private async Task<IResult> PreviewAsync(HttpRequest request, string file)
    {
        var settings = SettingsOf(request, file).WithDefaults(pipeline.Defaults);
        var preview = BatchPreview.Read(await ReceiveAsync(request), settings.FileName!, ContextOf(settings), PreviewJson.MostRows);
        request.HttpContext.Response.Headers.CacheControl = "no-store";
        return Results.Json(new PreviewJson(preview, request.Audience(), settings.Sensitivity!.Value.ToId()), ReportJson.Options);
    }

    private IntakeContext ContextOf(BatchSettings settings) => new(settings.Intake, pipeline.OpenModel(), Limits.Standard);

    private static BatchSettings SettingsOf(HttpRequest request, string file)
    {
        // "?fast", with no value, is a switch that is on.
        var settings = BatchSettings.Parse(
            key => request.Query[key].Select(value => key == BatchSettings.FastKey && value is "" ? "true" : value ?? ""));
        return request.Query[BatchSettings.FileNameKey].LastOrDefault() switch
        {
            null or "" => settings with { FileName = file },
            { Length: <= BatchName.Longest } own => settings with { FileName = own },
            _ => throw new UnreadableBatchException(Message.Of("setting.tooLong", Field.File.Label(), BatchName.Longest)),
        };
    }

    /// <summary>The whole body, kept until the reply is sent. Nothing is stored before, so a broken upload replaces nothing.</summary>
    private static async Task<Stream> ReceiveAsync(HttpRequest request)
    {
        var content = Spool.TemporaryFile();
        request.HttpContext.Response.RegisterForDisposeAsync(content);
        if (request.HttpContext.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } limit)
        {
            limit.MaxRequestBodySize = Limits.Standard.FileBytes;
        }

        await request.Body.CopyToAsync(content, request.HttpContext.RequestAborted);
        content.Position = 0;
        return content;
    }
}
