using Zhupi.Grading.Flags;
using static Zhupi.Grading.Tests.Flags.Screened;

namespace Zhupi.Grading.Tests.Flags;

public class DuplicateTests
{
    private const string TripRetold = "上个周末, 我跟几位同学坐火车到花莲旅行. 虽然一路上都在下雨, 可是大家的心情没有受到影响. "
        + "抵达以后, 我们先参观了当地的博物馆, 接着沿着海边散步. 这次的经验不但让我很放松, 也使我更了解台湾的文化.";

    [Fact]
    public void A_copy_with_small_changes_in_the_other_script_is_flagged_and_each_essay_names_the_other()
    {
        var screened = Of(Essay("a", Trip), Essay("b", Own(1)), Essay("c", TripRetold));

        Assert.Equal(["a", "c"], screened.With(FlagKind.Duplicate));
        Assert.True(screened.FlagOf("a", FlagKind.Duplicate).Other is { EssayId: "c", LearnerId: "by-c" });
        Assert.Equal("a", screened.FlagOf("c", FlagKind.Duplicate).Other!.EssayId);
        Assert.InRange(screened.FlagOf("c", FlagKind.Duplicate).Share!.Value, 0.95, 1);
    }

    [Fact]
    public void The_passages_are_placed_in_both_texts_as_they_were_written()
    {
        var (first, second) = (Own(1, 40), Own(2, 40));
        var (source, copy) = ($"𠮷。{first}。{Own(3, 30)}。{second}", $"{second}，\r\n{Own(4, 30)} abc {first}");

        var passages = Of(Essay("source", source), Essay("copy", copy)).FlagOf("copy", FlagKind.Duplicate).Passages!;

        Assert.Equal([second, first], passages.Select(passage => copy.Substring(passage.Offset, passage.Length)));
        Assert.Equal([second, first], passages.Select(passage => source.Substring(passage.OtherOffset!.Value, passage.OtherLength!.Value)));
    }

    [Fact]
    public void An_essay_cut_from_a_long_one_is_flagged_and_the_long_one_is_not() =>
        Assert.Equal(["short"], Of(Essay("long", Own(1, 300) + Trip + Own(2, 300)), Essay("short", Trip)).With(FlagKind.Duplicate));

    [Fact]
    public void One_shared_sentence_is_not_much() =>
        Assert.Empty(Of(Essay("a", Trip[..20] + Own(1)), Essay("b", Trip[..20] + Own(2))).Flags);

    [Theory]
    [InlineData("S01", 0)]
    [InlineData("unknown", 2)]
    public void A_learners_own_second_draft_is_no_copy_but_essays_by_nobody_known_may_be(string learner, int flagged) =>
        Assert.Equal(flagged, Of(Essay("a", Trip, learner), Essay("b", TripRetold, learner)).Flags.Count);

    [Theory]
    [InlineData(4, "旅行")]
    [InlineData(30, "旅行")]
    [InlineData(30, null)]
    public void Wording_that_everybody_was_given_is_not_copying_but_a_copy_beside_it_is(int learners, string? title)
    {
        var essays = Enumerable.Range(0, learners).Select(index => Essay($"{index}", Trip + Own(index, 60), title: title));

        var screened = Of(essays.Append(Essay("copy", TripRetold + Own(1, 60), title: title)));

        Assert.Equal(["1", "copy"], screened.With(FlagKind.Duplicate));
    }

    [Fact]
    public void Half_a_class_that_shares_most_of_a_long_essay_has_copied_it()
    {
        var essays = Enumerable.Range(0, 6)
            .Select(index => Essay($"{index}", (index < 3 ? Own(9, 300) : "") + Own(index, 130), title: "旅行"));

        Assert.Equal(["0", "1", "2"], Of(essays).With(FlagKind.Duplicate));
    }

    [Fact]
    public void A_long_prompt_that_everybody_writes_out_is_not_copying() =>
        Assert.Empty(Of(Enumerable.Range(0, 6).Select(index => Essay($"{index}", Own(9, 300) + Own(index, 130)))).With(FlagKind.Duplicate));

    [Fact]
    public void Those_who_do_not_write_out_the_prompt_are_not_thereby_off_the_topic()
    {
        // Each has phrases of the subject, too short to be taken for copying, between words of its own.
        string OnTopic(int seed) =>
            string.Concat(Own(20, 60).Chunk(3).Select((phrase, at) => new string(phrase) + Own((100 * seed) + at, 6)));
        var essays = Enumerable.Range(1, 8)
            .Select(index => Essay($"{index}", (index < 6 ? Own(9, 145) : "") + OnTopic(index), title: "旅行"));

        Assert.Empty(Of(essays).Flags);
    }

    [Fact]
    public void A_title_that_two_learners_write_out_is_not_copying() =>
        Assert.Empty(Of(Essay("a", Trip + Own(1), title: Trip), Essay("b", Trip + Own(2), title: Trip)).Flags);

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    public void A_thousand_who_hand_in_one_text_are_all_flagged_without_comparing_all_pairs(int changes)
    {
        var (random, original) = (new Random(1), Own(1, 150));
        var copies = Enumerable.Range(0, 1000).Select(index => Essay($"{index}", Changed(), title: "旅行"));

        var screened = Of(copies.Append(Essay("honest", Own(2), title: "旅行")));

        Assert.Equal(Enumerable.Range(0, 1000).Select(index => $"{index}"), screened.With(FlagKind.Duplicate));
        Assert.InRange(screened.Pairs, 1000, 3000);

        string Changed()
        {
            var text = original.ToCharArray();
            Array.ForEach(random.GetItems<int>([.. Enumerable.Range(0, text.Length)], changes), at => text[at] = '好');
            return new string(text);
        }
    }
}
