using Microsoft.Extensions.DependencyInjection;
using Zhupi.Pipeline.Batches;
using Zhupi.Pipeline.Checkers;
using Zhupi.Pipeline.Http;
using Zhupi.Pipeline.LanguageTool;
using Zhupi.Pipeline.Management;
using Zhupi.Pipeline.Reports;
using Zhupi.Pipeline.Reviews;
using Zhupi.Pipeline.Rules;
using Zhupi.Pipeline.Runs;
using Zhupi.Pipeline.Stages;
using Zhupi.Pipeline.Statistics;
using Zhupi.Pipeline.Storage;
using Zhupi.Pipeline.Upkeep;

namespace Zhupi.Pipeline;

internal static class PipelineServices
{
    /// <summary>All but the <see cref="StorageAccount"/> and the <see cref="PipelineSettings"/>, which a host gives.</summary>
    public static IServiceCollection AddPipeline(this IServiceCollection services) => services
        .AddSingleton<ReadCache>()
        .AddSingleton<BlobOverflow>()
        .AddSingleton<UploadStore>()
        .AddSingleton<BatchTable>()
        .AddSingleton<PublishedRuns>()
        .AddSingleton<RuleStore>()
        .AddSingleton<AllowedWords>()
        .AddSingleton<RunStore>()
        .AddSingleton<RunMemos>()
        .AddSingleton<RunEssays>()
        .AddSingleton<ReviewStore>()
        .AddSingleton<WorkQueues>()
        .AddSingleton<StatisticsTable>()
        .AddSingleton<RunStatistics>()
        .AddSingleton<Revisions>()
        .AddSingleton<CheckerSource>()
        .AddSingleton<RunStarter>()
        .AddSingleton<RunGuard>()
        .AddSingleton<Handover>()
        .AddSingleton<Dispatcher>()
        .AddSingleton<SplitStage>()
        .AddSingleton<CheckStage>()
        .AddSingleton<AggregateStage>()
        .AddSingleton<PoisonStage>()
        .AddSingleton<Cleaner>()
        .AddSingleton<Regrading>()
        .AddSingleton<Sweep>()
        .AddSingleton<BatchService>()
        .AddSingleton<ReviewService>()
        .AddSingleton<LearnerErasure>()
        .AddSingleton<StoredReports>()
        .AddSingleton<IRoutes, UploadRoutes>()
        .AddSingleton<IRoutes, BatchRoutes>()
        .AddSingleton<IRoutes, ReviewRoutes>()
        .AddSingleton<IRoutes, LearnerRoutes>()
        .AddSingleton<IRoutes, AllowedWordRoutes>()
        .AddSingleton<IRoutes, ReportRoutes>()
        .AddSingleton<IRoutes, LanguageToolRoutes>()
        .AddSingleton<IRoutes, HomePage>()
        .AddSingleton<Api>();
}
