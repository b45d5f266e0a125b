using System.Text.Json;
using Certify.Checker.Certificates;
using Certify.Formats;
using Certify.Tests.Harness;

namespace Certify.Tests.Bruhat;

/// <summary>The tables of arXiv:2603.16036.</summary>
public class PaperAuditTests
{
    private const string Interval = "bruhat(group={group}, bottom={bottom}, top={top}, p={p})";
    private const string Splice = $"splice({Interval}, by={{method}})";

    [Fact]
    public void The_metacheck_code_on_4004_qubits_has_k_429_and_not_428()
    {
        var (exitCode, rows) = Audit("table3.csv", $"metacheck({Interval})", "5", "--claim", "n=meta_n", "--claim", "k=meta_k", "--ignore", "dX", "--ignore", "dZ", "--ignore", "max_weight", "--budget", "1000");

        Assert.Equal((1, "refuted", 429), (exitCode, Text(rows[0], "verdict"), rows[0].GetProperty("found").GetProperty("k").GetInt32()));
    }

    [Fact]
    public void The_first_fold_is_confirmed_with_its_sides_in_either_order()
    {
        var (exitCode, rows) = Audit("table3.csv", $"fold({Interval}, m={{m}})", "1");

        Assert.Equal((0, "confirmed"), (exitCode, Text(rows[0], "verdict")));
    }

    [Theory]
    [InlineData("table1.csv", "6,11,12")]
    [InlineData("table2.csv", "1,5,6,13,14,15")]
    public void A_random_row_is_reached_by_the_seed_that_is_named(string table, string numbers)
    {
        var (exitCode, rows) = Audit(table, Splice, numbers);

        Assert.Equal(0, exitCode);
        Assert.All(rows, row =>
        {
            Assert.Equal("reachable", Text(row, "verdict"));
            Assert.EndsWith($"seed={row.GetProperty("seeds")})", Text(row, "code"), StringComparison.Ordinal);
        });
    }

    [Fact]
    public void A_row_that_no_seed_reaches_is_not_refuted()
    {
        var (exitCode, rows) = Audit("table1.csv", Splice, "5", "--seeds", "40");

        Assert.Equal((3, "not-reached", 40), (exitCode, Text(rows[0], "verdict"), rows[0].GetProperty("seeds").GetInt32()));
    }

    [Fact]
    public void An_upper_bound_that_no_logical_bears_out_is_not_reached()
    {
        using ScratchFolder folder = new();
        var (exitCode, rows) = Audit(folder.Write("table.csv", "n,k,dX,dZ\n252,42,<=3,6\n"), "splice(bruhat(C2^10, 5), by=pairs)", "1", "--seeds", "1");

        Assert.Equal((3, "not-reached"), (exitCode, Text(rows[0], "verdict")));
        Assert.Contains("found no witness", Text(rows[0], "reason"), StringComparison.Ordinal);
    }

    [Fact]
    public void The_two_mislabelled_rows_say_what_is_wrong()
    {
        Assert.Contains("uses s12", Text(Audit("table1.csv", Splice, "7").Rows[0], "reason"), StringComparison.Ordinal);
        Assert.Equal("each has n = 3836", Text(Audit("table2.csv", Splice, "4", "--seeds", "3").Rows[0], "reason"));
    }

    [Theory]
    [InlineData("row-6", 252, 36, 6, 32)]
    [InlineData("row-8", 924, 185, 7, 61)]
    [InlineData("row-11", 279, 48, 4, 60)]
    public void The_search_has_beaten_a_row_of_Table_1(string folder, int n, int k, int d, int weight) => Assert.Contains(
        Directory.GetFiles(Repository.PathOf($"certificates/bruhat/better/{folder}"), "*" + CertificateFile.Extension).Select(CertificateFile.Read),
        code => code.BoundsOn(Quantity.N)?.Upper <= n && code.BoundsOn(Quantity.K)?.Lower > k && code.BoundsOn(Quantity.D)?.Lower >= d && code.BoundsOn(Quantity.MaxWeight)?.Upper <= weight);

    private static string? Text(JsonElement row, string key) => row.GetProperty(key).GetString();

    private static (int ExitCode, JsonElement[] Rows) Audit(string table, string template, string rows, params string[] more)
    {
        using ScratchFolder folder = new();
        var run = CliRun.Of(["audit", Path.Combine(Repository.PathOf("certificates/bruhat"), table), "--as", template, "--rows", rows, "--unordered-sides", "--out", folder.Root, "--json", .. more]);
        return (run.ExitCode, [.. run.Json.GetProperty("rows").EnumerateArray()]);
    }
}
