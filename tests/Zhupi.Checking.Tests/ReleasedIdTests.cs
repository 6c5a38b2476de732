using Zhupi.Checking.Explaining;
using Zhupi.Checking.Rules;
using Zhupi.Checking.Tests.Rules;

namespace Zhupi.Checking.Tests;

/// <summary>Programs and schools' rule files depend on these ids. A release may add to the list, and never take from it.</summary>
public class ReleasedIdTests
{
    [Fact]
    public void Every_released_rule_id_is_still_known() => Assert.Empty(Released("rule").Except(KnownRules.In(Sentences.Model)));

    [Fact]
    public void Every_released_category_is_still_known() => Assert.Empty(Released("category").Except(Category.All.Keys));

    private static List<string> Released(string kind)
    {
        var ids = File.ReadLines(Path.Combine(AppContext.BaseDirectory, "released-ids.txt")).Select(line => line.Split(' '))
            .Where(fields => fields[0] == kind).Select(fields => fields[1]).ToList();
        Assert.NotEmpty(ids);
        return ids;
    }
}
