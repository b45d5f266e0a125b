using System.Globalization;
using System.Text.RegularExpressions;
using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Formats;
using Certify.Tests.Files;
using Certify.Tests.Harness;

namespace Certify.Tests.Auditing;

public sealed partial class AuditTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("table.csv")]
    [InlineData("table.md")]
    [InlineData("table.tex")]
    public void Each_verdict_has_a_certificate_behind_it(string name)
    {
        var run = CliRun.Of("audit", Sample.PathOf(name), "--as", Sample.Template, "--out", folder.Root, "--json");
        Assert.Equal(1, run.ExitCode);
        Assert.Equal(["confirmed", "sharpened", "refuted"], Column(run, "verdict"));
        Assert.Equal(["[[18,4,4]]", "[[32,2,4]]", "[[18,2,3]]"], Column(run, "certificate").Select(path => CertificateFile.Read(path).Headline));
        Assert.Equal(0, CliRun.Of("check", folder.Root).ExitCode);

        var refuted = run.Json.GetProperty("rows")[2];
        var witnesses = ((CodeCertificate)CertificateFile.Read(refuted.GetProperty("certificate").GetString()!)).Evidence.OfType<WitnessEvidence>();
        Assert.Contains(refuted.GetProperty("cells")[2].GetProperty("witness").GetString(), witnesses.Where(item => item.Operator.Weight == 3).Select(item => $"{item.Operator}"));
    }

    [Fact]
    public Task The_forms_of_output()
    {
        string table = folder.Write("table.csv", Sample.Text("table.csv") + "broken,8,2,2,2,2,1+w,1+y\n");
        string[] command = ["audit", table, "--as", Sample.Template, "--out", folder["proofs"], "--report", folder["audit.md"], "--report", folder["audit.csv"]];
        string text = string.Join(
            "\n", CliRun.Of(command).Transcript(folder), File.ReadAllText(folder["audit.md"]), File.ReadAllText(folder["audit.csv"]), CliRun.Of([.. command, "--json", "--rows", "3-4"]).Out);
        return Verify(ProversChoices().Replace(text.Replace(folder.Root + Path.DirectorySeparatorChar, ""), "(scrubbed)"));
    }

    [Theory]
    [InlineData("n,k,d,dX,dZ,max_weight", "6,1,2,2,3,4", "confirmed", 0)]
    [InlineData("n,K", "6,2", "confirmed", 0)]
    [InlineData("N,K,D", "6,1,2", "confirmed", 0)]
    [InlineData("d", "\"{3,2}\"", "confirmed", 0)]
    [InlineData("d", ">1", "sharpened", 0)]
    [InlineData("dZ", "2<=d<=3", "sharpened", 0)]
    [InlineData("d", "1", "refuted", 1)]
    [InlineData("d", "3", "refuted", 1)]
    [InlineData("dX,dZ", "3,2", "refuted", 1)]
    [InlineData("d", "\"{3,3}\"", "refuted", 1)]
    [InlineData("n,d", "7,2", "refuted", 1)]
    [InlineData("k", "2", "refuted", 1)]
    [InlineData("N,K", "6,3", "refuted", 1)]
    [InlineData("max_weight", "<4", "refuted", 1)]
    [InlineData("n,K", "6,1", "unbuildable", 2)]
    [InlineData("N,K", "6,2", "unbuildable", 2)]
    [InlineData("colour", "red", "undecided", 3)]
    public void Verdicts(string header, string cells, string verdict, int exitCode)
    {
        File.Copy(Sample.PathOf("paulis.txt"), folder["beside.txt"]);
        var run = Audit($"recipe,{header}\nbeside.txt,{cells}");
        Assert.Equal((verdict, exitCode), (Assert.Single(Column(run, "verdict")), run.ExitCode));
    }

    [Fact]
    public void Options_choose_the_claims()
    {
        string table = $"recipe,dX,dZ,best\n{Sample.PathOf("paulis.txt")},3,2,5";
        Assert.Equal(["confirmed"], Column(Audit(table, "--unordered-sides"), "verdict"));
        Assert.Equal(["refuted"], Column(Audit(table, "--unordered-sides", "--claim", "d=best"), "verdict"));
        Assert.Equal(["confirmed"], Column(Audit(table, "--ignore", "dX", "--claim", "d=dZ"), "verdict"));
    }

    [Fact]
    public void A_hard_or_broken_row_does_not_hold_up_the_rest()
    {
        var run = Audit($"recipe,d\n\"{Proofs.Bicycle756}\",34\ntorc(3),3\nsteane,about 3\nsteane,3", "--time", "1", "--threads", "1");
        Assert.Equal(["undecided", "unbuildable", "unbuildable", "confirmed"], Column(run, "verdict"));
        Assert.InRange(run.Json.GetProperty("rows")[0].GetProperty("found").GetProperty("d").GetProperty("lower").GetInt32(), 1, 33);
    }

    [Fact]
    public void An_interrupted_audit_passes_nothing()
    {
        var run = CliRun.Of(new CancellationToken(canceled: true), "audit", folder.Write("t.csv", "recipe,d\nsteane,3"), "--out", folder.Root, "--json");
        Assert.Equal(("undecided", 3), (Assert.Single(Column(run, "verdict")), run.ExitCode));
    }

    [Fact]
    public void A_rerun_reuses_certificates_also_of_rows_that_moved()
    {
        Assert.Equal(["False"], Column(Audit("recipe,d\nsteane,3"), "reused"));
        Assert.Equal(["False", "True"], Column(Audit("recipe,d\nshor,3\nsteane,3"), "reused"));
        Assert.Equal(["False"], Column(Audit("recipe,d\nsteane,3", "--fresh"), "reused"));
    }

    [Theory]
    [InlineData("forged")]
    [InlineData("about another code")]
    [InlineData("cut short")]
    public void A_rerun_trusts_no_stored_certificate(string fault)
    {
        string path = Column(Audit("recipe,d\nshor,4"), "certificate")[0];
        File.WriteAllText(path, fault switch
        {
            "forged" => Proofs.Text(Forgeries.Make("d.lower")),
            "cut short" => File.ReadAllText(path)[..100],
            _ => Proofs.Text(Proofs.Of(Proofs.Build("surface(4)") with { Name = "shor", Recipe = null })),
        });
        var run = Audit("recipe,d\nshor,4");
        Assert.Equal(("refuted", "False"), (Column(run, "verdict")[0], Column(run, "reused")[0]));
        Assert.Equal(0, CliRun.Of("check", path).ExitCode);
    }

    [Fact]
    public void A_small_budget_keeps_a_better_certificate()
    {
        Assert.Equal(["undecided"], Column(Audit("recipe,d\ngross,12", "--budget", "10"), "verdict"));
        Assert.Equal(["confirmed"], Column(Audit("recipe,d\ngross,12"), "verdict"));
        Assert.Equal(["confirmed"], Column(Audit("recipe,d\ngross,12", "--budget", "10"), "verdict"));
    }

    [Fact]
    public void The_number_of_threads_changes_no_byte()
    {
        Assert.Equal(Report("1"), Report("4"));

        string Report(string threads)
        {
            CliRun.Of("audit", Sample.PathOf("table.csv"), "--as", Sample.Template, "--out", folder.Root, "--fresh", "--report", folder["audit.md"], "--threads", threads);
            return File.ReadAllText(folder["audit.md"]);
        }
    }

    [Theory]
    [InlineData("[0, 1]}", "[0, 1]}", "sharpened")]
    [InlineData("[0, 1]}", "[0, 2]}", "refuted")]
    [InlineData("[0, 1]}", "[0, 1, 2, 3]}", "refuted")]
    [InlineData("[0, 2, 4]", "[0, 1, 2]", "refuted")]
    [InlineData("\"value\": 3", "\"value\": 4", "refuted")]
    [InlineData("\"k\": 1", "\"k\": 3", "refuted")]
    public void A_supplied_witness_is_checked(string old, string changed, string verdict) =>
        Assert.Equal([verdict], Column(Audit(Sample.Text("challenge.json").Replace(old, changed)), "verdict"));

    [Fact]
    public void The_d_of_a_state_is_its_lightest_stabilizer_and_a_broken_record_is_one_row()
    {
        var run = Audit("2,0,2\n1100\n0011\n\n3,0,3\n111000\n000110\n000011\n\n2,1,1\n1000\n0010\n\n4,2,2\n11110000\n00001111");
        Assert.Equal(["confirmed", "refuted", "unbuildable", "confirmed"], Column(run, "verdict"));
    }

    [Fact]
    public void Cells_stay_text_in_Markdown_and_CSV()
    {
        Audit("recipe,d\n=1+1,3\n@sum,3\n<b>[a](b)*c*,3", "--report", folder["audit.md"], "--report", folder["audit.csv"]);
        using CsvHelper.CsvParser parser = new(new StringReader(File.ReadAllText(folder["audit.csv"])), CultureInfo.InvariantCulture);
        while (parser.Read())
        {
            Assert.DoesNotContain(parser.Record!, cell => cell is ['=' or '+' or '-' or '@', ..]);
        }
        Assert.Contains("'=1+1", File.ReadAllText(folder["audit.csv"]));
        Assert.Contains(@"| &lt;b>[a]\(b)\*c\* |", File.ReadAllText(folder["audit.md"]));
    }

    [Theory]
    [InlineData("--report", "audit.pdf", "ends in .md, .csv or .html")]
    [InlineData("--report", "table.csv", "would overwrite the table")]
    [InlineData("--rows", "2", "from 1 to 1")]
    [InlineData("--claim", "rate=d", "QUANTITY=COLUMN")]
    public void A_wrong_option_is_refused_before_any_work(string option, string value, string cause)
    {
        var run = Audit("recipe,d\nsteane,3", option, option == "--report" ? folder[value] : value);
        Assert.Equal((2, false), (run.ExitCode, Directory.Exists(folder["proofs"])));
        Assert.Contains(cause, run.Error);
    }

    private static string[] Column(CliRun run, string key) =>
        [.. run.Json.GetProperty("rows").EnumerateArray().Select(row => $"{row.GetProperty(key)}")];

    private CliRun Audit(string table, params string[] options) =>
        CliRun.Of(["audit", folder.Write("table.csv", table), "--out", folder["proofs"], "--json", .. options]);

    [GeneratedRegex("[0-9a-f]{64}|[XZ][0-9]+( [XZ][0-9]+)+")]
    private static partial Regex ProversChoices();
}
