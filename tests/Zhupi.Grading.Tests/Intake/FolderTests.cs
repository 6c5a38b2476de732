using System.IO.Compression;
using System.Text;
using Zhupi.Grading.Intake;

namespace Zhupi.Grading.Tests.Intake;

public class FolderTests
{
    [Theory]
    [InlineData("S01.txt", "S01", "unknown", null)]
    [InlineData("class/B1/S01.txt", "S01", "B1", null)]
    [InlineData("B1/A1.txt", "A1", "B1", null)]
    [InlineData("S01_b1_my_家.txt", "S01", "B1", "my 家")]
    [InlineData("B1-S01.txt", "S01", "B1", null)]
    [InlineData("Jean-Luc Roy_HSK 4.txt", "Jean-Luc Roy", "B2", null)]
    [InlineData("20260305_進階級.txt", "20260305", "B1", null)]
    [InlineData("進階級/小明/我的家.txt", "小明", "B1", "我的家")]
    [InlineData("B1/week 2/S01.txt", "S01", "B1", null)]
    [InlineData("class/S01/essay 2.txt", "S01", "unknown", null)]
    [InlineData("作文.txt", "unknown", "unknown", null)]
    public void A_files_path_gives_its_learner_and_level(string path, string learner, string level, string? title)
    {
        var essay = Batch.Read("a.zip", Batch.Zip((path, "我很好。"))).Clean.Single();

        Assert.Equal((path, learner, level, title), (essay.Source, essay.LearnerId, essay.Level, essay.Title));
    }

    [Fact]
    public void A_files_name_can_give_everything() => Assert.Equal(
        new Essay("S01_B1_日語_2026-03-05_我的家.txt", 1, "S01_B1_日語_2026-03-05_我的家", "好\r\n")
        {
            LearnerId = "S01",
            Level = "B1",
            L1 = "Japanese",
            Date = new(2026, 3, 5),
            Title = "我的家",
        },
        Batch.Read("S01_B1_日語_2026-03-05_我的家.txt", "\uFEFF好\r\n").Clean.Single());

    [Theory]
    [InlineData("gb18030", "学校/王小明.txt")]
    [InlineData("gb18030", "张伟.txt")]
    [InlineData("big5", "作文/許志豪.txt")]
    [InlineData("big5", "陳美玲.txt")]
    [InlineData("shift_jis", "作文/田中さくら.txt")]
    [InlineData("euc-kr", "작문/김민수.txt")]
    [InlineData("utf-8", "作文/王小明.txt")]
    [InlineData("utf-8", "Müller.txt")]
    public void Names_are_read_in_whatever_encoding_the_zip_leaves_unsaid(string encoding, string path)
    {
        var raw = Encoding.Latin1.GetString(Batch.Bytes(path, encoding));

        Assert.Equal(path, Batch.Read("a.zip", Batch.Zip([(raw, Batch.Bytes("我很好。"))], Encoding.Latin1)).Clean.Single().Source);
    }

    [Fact]
    public void Litter_is_passed_over_and_an_unreadable_file_costs_only_itself()
    {
        var batch = Batch.Read("a.zip", Batch.Zip(
        [
            ("__MACOSX/c/._S01.txt", [0, 5]), ("c/", []), ("c/.DS_Store", [0]), ("c/~$S01.docx", [1]), ("c/Thumbs.db", [2]),
            (@"c\S01.txt", Batch.Bytes("一")), ("c/S02.pdf", Batch.Bytes("%PDF-1.4")), ("c/S03.txt", []),
            ("c/more.zip", Batch.Zip(("b.csv", "text\n二"))),
        ]));

        Assert.Equal([("c/S01.txt", "S01"), ("c/more.zip/b.csv", "#4")], batch.Essays.Select(essay => (essay.Source, essay.EssayId)));
        Assert.Equal(["c/S02.pdf", "c/S03.txt"], batch.Rejected.Select(rejection => rejection.Source));
    }

    [Fact]
    public void A_roster_describes_files_by_name_or_by_learner_and_tells_who_is_missing()
    {
        var batch = Batch.Read("a.zip", Batch.Zip(
            ("A2/scan 1.txt", "一"),
            ("A2/S02_我的家.txt", "二"),
            ("A2/S04.txt", "三"),
            ("名單.csv", "檔名,學號,等級,母語\nScan 1.txt,S01,B1,日語\n,S02,,ko\n,S03,B1,en")));

        Assert.Equal(
            [("S01", "B1", "Japanese"), ("S02", "A2", "Korean"), ("S04", "A2", "unknown")],
            batch.Essays.Select(essay => (essay.LearnerId, essay.Level, essay.L1)));
        Assert.Equal([("A2/S04.txt", 1), ("名單.csv", 4)], batch.Warnings.Select(warning => (warning.Source, warning.Row)));
    }

    [Fact]
    public void Each_folder_takes_its_own_roster()
    {
        var file = Batch.Zip(("x/01.txt", "一"), ("x/r.csv", "學號,等級\n01,A2"), ("y/01.txt", "二"), ("y/r.txt", "學號\t等級\n01\tC1"));

        Assert.Equal(["A2", "C1"], Batch.Read("a.zip", file).Clean.Select(essay => essay.Level));
    }

    [Fact]
    public void Essays_under_an_unknown_header_do_not_pass_for_a_roster() =>
        Assert.Equal(["一", "我很好。"], Batch.Read("a.zip", Batch.Zip(("S01.txt", "一"), ("b.csv", "學號,Aufsatz\nS01,我很好。"))).Texts);

    [Fact]
    public void A_changed_byte_is_caught_by_the_checksum()
    {
        var file = Batch.Zip([("S01.txt", Batch.Bytes("我很好"))], level: CompressionLevel.NoCompression);
        file[file.AsSpan().IndexOf(Batch.Bytes("好")) + 2] ^= 1;

        Assert.Contains("damaged", Batch.Read("a.zip", file).Rejected.Single().Reason, StringComparison.Ordinal);
    }

    [Fact]
    public void A_locked_entry_is_told_so()
    {
        const int FlagsInDirectory = 8;
        var file = Batch.Zip(("S01.txt", "一"));
        file[file.AsSpan().IndexOf("PK\u0001\u0002"u8) + FlagsInDirectory] |= 1;

        Assert.Contains("password", Batch.Read("a.zip", file).Rejected.Single().Reason, StringComparison.Ordinal);
    }
}
