namespace Zhupi.Pipeline;

/// <summary>Every name that the code shares with the deployment templates and with operators.</summary>
internal static class Names
{
    public static class Containers
    {
        public const string Uploads = "uploads";
        public const string Runs = "runs";
        public const string Rules = "rules";
        public const string Reviews = "reviews";
        public const string Scratch = "scratch";

        public static IReadOnlyList<string> All { get; } = [Uploads, Runs, Rules, Reviews, Scratch];
    }

    public static class Queues
    {
        public const string Split = "split";
        public const string Check = "check";
        public const string Aggregate = "aggregate";
        public const string Poison = "-poison";

        public static IReadOnlyList<string> Work { get; } = [Split, Check, Aggregate];

        public static IReadOnlyList<string> All { get; } = [.. Work, .. Work.Select(queue => queue + Poison)];
    }

    public static class Tables
    {
        public const string Batches = "batches";
        public const string Statistics = "statistics";

        public static IReadOnlyList<string> All { get; } = [Batches, Statistics];
    }

    public static class Settings
    {
        public const string Storage = "AzureWebJobsStorage";
        public const string SweepSchedule = "ZHUPI_SWEEP_SCHEDULE";
        public const string ReprocessSchedule = "ZHUPI_REPROCESS_SCHEDULE";
        public const string Sensitivity = "ZHUPI_SENSITIVITY";
        public const string Fast = "ZHUPI_FAST";
        public const string Encoding = "ZHUPI_ENCODING";
        public const string Columns = "ZHUPI_COLUMNS";
        public const string Dates = "ZHUPI_DATES";
        public const string Model = "ZHUPI_MODEL";
        public const string ChunkCharacters = "ZHUPI_CHUNK_CHARACTERS";
        public const string TemporaryMegabytes = "ZHUPI_TEMP_MEGABYTES";
        public const string LanguageToolKey = "ZHUPI_LANGUAGETOOL_KEY";
    }

    public static class Functions
    {
        public const string Split = "Split";
        public const string SplitQueued = "SplitQueued";
        public const string Check = "Check";
        public const string Aggregate = "Aggregate";
        public const string SplitPoisoned = "SplitPoisoned";
        public const string CheckPoisoned = "CheckPoisoned";
        public const string AggregatePoisoned = "AggregatePoisoned";
        public const string Sweep = "Sweep";
        public const string Reprocess = "Reprocess";
        public const string Api = "Api";
        public const string LanguageTool = "LanguageTool";
    }
}
