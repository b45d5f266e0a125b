using Certify.Checker.Certificates;
using Certify.Tests.Files;
using Certify.Tests.Harness;

namespace Certify.Tests.Auditing;

/// <summary>
/// Every column is built from, judged or named. The code is [[18,4,4]], so kd^2/n is 3.56 and k/n is 2/9.
/// </summary>
public sealed class ColumnTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("distance-header.csv", "refuted", "")]
    [InlineData("dmin-header.tex", "refuted", "")]
    [InlineData("leq-header.tex", "sharpened", "")]
    [InlineData("pct.tex", "refuted confirmed", "p_th")]
    [InlineData("kd2n.tex", "refuted", "")]
    [InlineData("footnote.tex", "refuted", "")]
    [InlineData("braced-plus.tex", "confirmed", "")]
    [InlineData("dash-in-unused-column.tex", "confirmed", "(C,D)")]
    [InlineData("paper.tex", "confirmed sharpened refuted", "Name; Merit p_th")]
    public void Samples(string name, string verdicts, string notJudged)
    {
        var run = folder.Audit(AuditRun.Sample(name), "--as", Sample.Template);
        Assert.Equal((verdicts, notJudged), (run.Verdicts(), run.NotJudged()));
    }

    [Theory]
    [InlineData("Distance")]
    [InlineData("Min. distance")]
    [InlineData(@"Dist.\ ")]
    [InlineData("Minimum Distance $d$")]
    [InlineData("code_distance")]
    [InlineData("Distance, $d$")]
    [InlineData(@"\textbf{Distance}\footnote{By MILP.}")]
    [InlineData(@"Distance\textsuperscript{a}")]
    [InlineData("Distance$^1$")]
    [InlineData(@"$d_{\min}$")]
    [InlineData(@"$d_{\rm min}$")]
    [InlineData(@"$d_\text{exact}$")]
    [InlineData("$d^*$")]
    [InlineData(@"$d^{\dagger}$")]
    [InlineData(@"$d$\tnote{b}")]
    [InlineData("$D$")]
    [InlineData(@"$d_{\text{MILP}}$")]
    [InlineData("Dist_X")]
    [InlineData("$d_X$")]
    [InlineData("$d^{Z}$")]
    [InlineData("$X$-distance")]
    [InlineData("$d_X/d_Z$")]
    public void Names_of_a_distance(string header)
    {
        var run = Audit(header, "4", "5");
        Assert.Equal(("confirmed refuted", ""), (run.Verdicts(), run.NotJudged()));
    }

    [Theory]
    [InlineData(@"$d \le$", "sharpened", "refuted")]
    [InlineData(@"$\leq d$", "sharpened", "refuted")]
    [InlineData(@"$d_{\mathrm{ub}}$", "sharpened", "refuted")]
    [InlineData("$d$ (upper bound)", "sharpened", "refuted")]
    [InlineData("Upper bound on $d$", "sharpened", "refuted")]
    [InlineData("d_upper", "sharpened", "refuted")]
    [InlineData(@"$d\geq$", "refuted", "sharpened")]
    [InlineData("$d_{LB}$", "refuted", "sharpened")]
    [InlineData("Distance lower bound", "refuted", "sharpened")]
    public void Bounds_in_a_header(string header, string forFive, string forThree) =>
        Assert.Equal($"{forFive} {forThree}", Audit(header, "5", "3").Verdicts());

    [Theory]
    [InlineData("$kd^2/n$", "3.56 3.6 3.5 3.55 3,56 4 32/9 3.5555555555555554", "3.57 3.7 3.4 5 31/9")]
    [InlineData(@"$\frac{k d^{2}}{n}$", @"\textbf{3.56} $\sim3.6$ 3.56$^*$", "3.60")]
    [InlineData(@"FOM ($k\cdot d^2/n$)", "3.6", "9.99")]
    [InlineData("kd²/n", "3.6", "9.99")]
    [InlineData("$k/n$", @"0.222 .22 2/9 $\frac{4}{18}$ 22.2\% 1/5 2.2e-1", @"0.25 1/3 1/9 0.222\%")]
    [InlineData(@"$k/n$ (\%)", "22.2", "0.22")]
    [InlineData("Rate", "0.22 1/9", "0.5")]
    [InlineData("$k/(2n)$", "1/9", "2/9")]
    [InlineData("$n/k$", "4.5", "4.7")]
    public void Ratios_may_be_rounded_either_way(string header, string right, string wrong)
    {
        Assert.Equal(right.Split(' ').Select(_ => "confirmed"), Audit(header, right.Split(' ')).Verdicts().Split(' '));
        Assert.Equal(wrong.Split(' ').Select(_ => "refuted"), Audit(header, wrong.Split(' ')).Verdicts().Split(' '));
    }

    [Theory]
    [InlineData("$[[n,k,d]]$ & $kd^2/n$", @"$[[18,4,\le 6]]$ & 8", "sharpened", "")]
    [InlineData("$[[n,k,d]]$ & $kd^2/n$", @"$[[18,4,\ge 3]]$ & 2", "sharpened", "")]
    [InlineData("$[[n,k,d]]$ & $kd^2/n$", @"$[[18,4,\le 6]]$ & 9.9", "refuted", "")]
    [InlineData("$k$ & $kd^2/n$", @"4 & $\leq 8$", "sharpened", "")]
    [InlineData("$k$ & $kd^2/n$", "4 & high", "confirmed", "kd^2/n")]
    [InlineData("$[[n,k,d]]$", @"$[[18,4,\sim 4]]$", "undecided", "d")]
    [InlineData("$k$ & $d$", @"4 & $\lesssim 9$", "undecided", "d")]
    [InlineData("$[[n,k,d]]$", "$[[18,4,5^*]]_2$", "refuted", "")]
    [InlineData("$[[n,k,d]]$", "$[[18,4,4]]_3$", "unbuildable", "")]
    [InlineData("$[[n,k,d_X,d_Z]]$", "$[[18,4,4,5]]$", "refuted", "")]
    [InlineData("$[[n,k,(d_X,d_Z)]]$", "$[[18,4,(4,5)]]$", "refuted", "")]
    [InlineData("$[[n,k,d]]$ (upper bound)", "$[[18,4,5]]$", "sharpened", "")]
    [InlineData("Code", @"BB $[[18,4,5]]$~\cite{us}", "refuted", "")]
    [InlineData("", "$[[18,4,5]]$", "refuted", "")]
    [InlineData("Code & $n$", "$[[18,4,5]]$ & 18", "refuted", "")]
    [InlineData("Code & Distance", "$[[18,4]]$ & 5", "refuted", "")]
    [InlineData("Code & $k$", @"$\code{18,4,5}$ & 4", "confirmed", "Code")]
    [InlineData("Code & Best known", "$[[18,4,4]]$ & $[[18,4,5]]$", "confirmed", "Best known")]
    [InlineData("$[[n,k,d]]$ & $[n,k,d]$", "$[[18,4,4]]$ & $[3,2,2]$", "confirmed", "n; k; d")]
    [InlineData("$[[n,k,d]]$ & $N$", "$[[18,4,4]]$ & 36", "confirmed", "N")]
    [InlineData("$k$ & Qubits", "4 & 36", "confirmed", "Qubits")]
    [InlineData("$k$ & Qubits & $w$ & FOM", "4 & 18 & 6 & 3.6", "confirmed", "")]
    [InlineData("$k$ & Rate", "4 & 0.05", "confirmed", "Rate")]
    [InlineData(@"$d$ & $d_{\rm circ}$ & $\hat{d}$", "4 & 3 & 9", "confirmed", @"d_circ; \hat{d}")]
    [InlineData(@"$d_{\min}$ & $d_{\max}$", "3 & 5", "sharpened", "")]
    [InlineData("$k$ & $C$ & $D$", "4 & $x$ & $1$", "confirmed", "C; D")]
    [InlineData("$k$ & d_exact", "4 & yes", "confirmed", "d_exact")]
    [InlineData("$d$ & Exact?", "5 & no", "undecided", "Exact?")]
    [InlineData("$d$ & Exact?", "3 & yes", "refuted", "Exact?")]
    [InlineData("$d$ & Type", "5 & upper bound", "undecided", "Type")]
    [InlineData("$d$ & Type", "3 & upper bound", "refuted", "Type")]
    [InlineData("$k$ & ", "4 & 7", "confirmed", "column 6")]
    [InlineData("Toric code $[[n,k,d]]$", "$[[18,4,5]]$", "refuted", "")]
    [InlineData("Ours & Toric code", "$[[18,4,4]]$ & $[[18,2,3]]$", "confirmed", "Toric code")]
    [InlineData(@"$[[2\ell m,k,\le d]]$", "$[[18,4,5]]$", "sharpened", "")]
    public void Cells(string header, string cells, string verdict, string notJudged)
    {
        var run = Audit(header, cells);
        Assert.Equal((verdict, notJudged), (run.Verdicts(), run.NotJudged()));
    }

    [Theory]
    [InlineData("All distances are upper bounds from BP-OSD.", "5", "undecided")]
    [InlineData("All distances are upper bounds from BP-OSD.", "3", "refuted")]
    [InlineData(@"A $\dagger$ marks an upper bound.", @"5$^\dagger$", "undecided")]
    [InlineData(@"A $\dagger$ marks an upper bound on the distance.", "5", "refuted")]
    [InlineData(@"We write $\le d$ if only an upper bound on the distance is known.", "5", "refuted")]
    [InlineData("Our codes.", @"5\footnote{An upper bound.}", "undecided")]
    public void A_caption_can_keep_a_cell_from_being_refuted(string caption, string cell, string verdict)
    {
        string table = $@"\begin{{table}}\caption{{{caption}}}\begin{{tabular}}{{c}}"
            + Table("$d$", [cell]) + @"\end{tabular}";
        Assert.Equal(verdict, folder.Audit(folder.Write("t.tex", table), "--as", Sample.Template).Verdicts());
    }

    [Theory]
    [InlineData("$d$", "5", "d=d", "refuted")]
    [InlineData("$d$", "5", "d<=d", "sharpened")]
    [InlineData("Code", "$[[18,4,5]]$", "d<=Code", "sharpened")]
    [InlineData("Code", "$[[18,4,5]]$", "d=Code", "refuted")]
    [InlineData("FOM", "9.9", "kd^2/n=FOM", "refuted")]
    public void The_user_settles_a_doubt(string header, string cell, string claim, string verdict)
    {
        string path = folder.Write("t.tex", $@"\caption{{Distances are upper bounds.}}{Table(header, [cell])}");
        Assert.Equal(verdict, folder.Audit(path, "--as", Sample.Template, "--claim", claim).Verdicts());
    }

    [Fact]
    public void A_distance_that_nobody_claims_is_not_searched_for()
    {
        string table = AuditRun.Sample("no-distance-claimed.csv");
        var run = folder.Audit(table, "--as", Sample.Template, "--budget", "1000000000000");
        Assert.Equal("confirmed", run.Verdicts());
        // Its d is 34.
        Assert.InRange(run.Rows()[0].GetProperty("found").GetProperty("d").GetProperty("lower").GetInt32(), 1, 26);
    }

    [Fact]
    public void An_unknown_name_of_a_distance_gets_advice_that_works()
    {
        string table = folder.Write("t.tex", Table(@"$k$ & $\hat{d}$", ["4 & 5"]));
        string[] command = ["audit", table, "--as", Sample.Template, "--out", folder["proofs"]];
        Assert.Contains(@"say --claim 'd=\hat{d}'", CliRun.Of(command).Out);
        Assert.Equal(1, CliRun.Of([.. command, "--claim", @"d=\hat{d}"]).ExitCode);
    }

    [Fact]
    public void A_field_of_a_file_that_is_not_judged_is_named()
    {
        var run = folder.Audit(AuditRun.Sample("circuit-claim.json"));
        Assert.Contains("circuit", run.NotJudged().Split("; "));
        Assert.True(run.Rows()[0].GetProperty("partial").GetBoolean());
    }

    [Fact]
    public void Every_output_names_what_was_not_judged()
    {
        string table = folder.Write("t.csv", "# our best\nclass,recipe,d,d_circ\nQ7,steane,3,2\n");
        string[] reports = [folder["r.md"], folder["r.csv"], folder["r.html"]];
        string[] command =
            ["audit", table, "--out", folder["proofs"], .. reports.SelectMany(path => new[] { "--report", path })];
        string terminal = CliRun.Of(command).Out, json = CliRun.Of([.. command, "--json"]).Out;
        Assert.Contains("confirmed in part", terminal);
        Assert.All([terminal, json, .. reports.Select(File.ReadAllText)], output =>
            Assert.All(["d_circ", "our best", "Q7"], word => Assert.Contains(word, output)));
    }

    private static string Table(string header, string[] rows) => $@"$\ell$ & $m$ & $A$ & $B$ & {header} \\ \hline"
        + string.Concat(rows.Select(cells => $"\n3 & 3 & $1+x+y$ & $1+x^2+y^2$ & {cells} \\\\"));

    private CliRun Audit(string header, params string[] rows) =>
        folder.Audit(folder.Write("t.tex", Table(header, rows)), "--as", Sample.Template);
}
