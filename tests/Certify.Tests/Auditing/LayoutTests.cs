using Certify.Auditing;
using Certify.Checker.Certificates;
using Certify.Tests.Files;
using Certify.Tests.Hardening;
using Certify.Tests.Harness;

namespace Certify.Tests.Auditing;

/// <summary>Every line of a file is a header, a row or named as dropped.</summary>
public sealed class LayoutTests : IDisposable
{
    private const string Both = "f(3, a=1+x) n=18 d=3; f(4, a=1+y) n=32 d=4";
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(@"L & A & n & d & & L & A & n & d \\ 3 & 1+x & 18 & 3 & & 4 & 1+y & 32 & 4 \\", "")]
    [InlineData("L,A,n,d\n3,1+x,18,3\nd,n,A,L\n4,32,1+y,4", "")]
    [InlineData("L,A,n,d\n3,1+x,18,3\nLarger codes,,,\n#5,\nL,A,n,d\n4,1+y,32,4", "3 5", "; fault")]
    [InlineData("# columns: L, A, n, d\nL,A,n,d\n3,1+x,18,3\n# 5,1,50,5\n4,1+y,32,4", "1 4")]
    [InlineData("Inputs,,Parameters,\nL,A,n,d\n3,1+x,18,3\n4,1+y,32,4", "1")]
    [InlineData("L,A,Parameters,\n,,n,d\n3,1+x,18,3\n4,1+y,32,4", "")]
    [InlineData("L,,n,d\n,A,,\n3,1+x,18,3\n4,1+y,32,4", "")]
    [InlineData("Text\n\n|L|A|n|d|\n|-|-|-|-|\n|3|1+x|18|**3**|\n|4|1+y|32|4[^1]|\nmore\n|5|1|50|5|", "1 7 8")]
    [InlineData("L & A & n & d \\\\\n3 & $1+$ & 18 & 3 \\\\\n & $x$ & & \\\\\n"
        + "4 & $1$ & 32 & 4 \\\\ & $+y$ & & \\\\", "")]
    [InlineData("L & A & n & d \\\\%\n$L=3$ & $A=1+x$ & 18 & 3 %& 7 \\\\\n\\\\ 4$^a$ & 1+y\\tnote{b} & 32 & 4", "2")]
    [InlineData("L & A & n & d \\\\\n3 & 1+x & 18 & 3 \\\\\n"
        + "\\iffalse\n5 & 1 & 50 & 5 \\\\\n\\fi\n4 & 1+y & 32 & 4", "4")]
    [InlineData(@"\def\row#1#2#3{#1 & 1+#2 & #3 & #1 \\} L & A & n & d \\ \row3x{18} \row{4}{y}{32}", "")]
    [InlineData(@"\def\p{1+x} L & A & n & d \\ 3 & \p & 18 & 3 \\ \renewcommand\p{1+y} 4 & \p & 32 & 4", "")]
    [InlineData(@"L & A & n & \shortstack{Min.\\distance} \\ 3 & 1+x & {18} & {\bf 3} \\"
        + @" 4 & 1+y & 32 & \phantom{0}4", "")]
    [InlineData("\\begin{longtable}{cccc}\\caption{All}\\\\\nL & A & n & d \\\\ \\endfirsthead\n"
        + "L & A & n & d \\\\ \\endhead\n"
        + "3 & 1+x & 18 & 3 \\\\ \\cdashline{1-2}[1pt/1pt] 4 & 1+y & 32 & 4 \\\\ \\end{longtable}", "1 3")]
    [InlineData("Table 2\nL & A & n & d \\\\ 3 & 1+x & 18 & 3 \\\\ 4 & 1+y & 32 & 4", "1")]
    [InlineData("L,A,n,d\n3,1+x,18,3\n4,1+y,32,4\ntoric;5;1+y;50;5", "", "; fault")]
    [InlineData("L,A,n,d,note\n3,1+x,18,3,\n4,1+y,32,4,\n7,,50,7,Total", "4")]
    public void Two_rows(string text, string dropped, string fault = "")
    {
        var input = Read(text);
        Assert.Equal(Both + fault, Describe(input.Rows.OrderBy(row => row.Fault is not null)));
        Assert.Equal(dropped, string.Join(' ', input.Dropped.Select(line => line.Line)));
    }

    [Theory]
    [InlineData(@"L & A & \multicolumn{2}{c}{Distance} \\ & & $X$ & $Z$ \\ 3 & 1 & 3 & 4", "f(3, a=1) dX=3 dZ=4")]
    [InlineData(@"L & A & \multicolumn{2}{c}{$d$} \\ & & lower & upper \\ 3 & 1 & 3 & 4", "f(3, a=1) d=>=3 d=<=4")]
    [InlineData(@"L & A & $d_X$ & $d_Z$ \\ 3 & 1 & \multicolumn{2}{c}{3}", "f(3, a=1) dX=3 dZ=3")]
    [InlineData(@"& & \multicolumn{2}{c}{Ours} & \multicolumn{2}{c}{Surface code} \\ L & A & n & d & n & d \\"
        + "3 & 1 & 18 & 3 & 9 & 3", "f(3, a=1) n=18 d=3")]
    [InlineData(@"L & A & d \\ 3 & x & 3 \\ '' & y & 3", "f(3, a=x) d=3; f(3, a=y) d=3")]
    [InlineData(@"L & A & d \\ \multirow{-2}{*}{3} & $0, 1, 3$ & 3", "f(3, a=[0, 1, 3]) d=3")]
    [InlineData(@"L & A & d \\ 3 & $x^\dagger$ & 3", "f(3, a=x^†) d=3")]
    [InlineData(@"L & A & d \\ 3 & x & $2^k$", "fault")]
    [InlineData("L,A,code\n3,x,\"[[18,2,~3]]\"", "f(3, a=x) n=18 k=2 d=~3")]
    [InlineData(@"\def\a{\a\a} L & A & d \\ 3 & x & \a", "fault")]
    public void Rows(string text, string rows) => Assert.Equal(rows, Describe(Read(text).Rows));

    [Fact]
    public void A_damaged_document_gets_a_message() =>
        Fuzz.Survives(TextMutations.Of(File.ReadAllBytes(AuditRun.Sample("paper.tex")), 300), bytes =>
        {
            File.WriteAllBytes(folder["paper.tex"], bytes);
            Assert.NotEmpty(AuditInput.Read(folder["paper.tex"], new() { Template = Sample.Template }, new()).Rows);
        });

    [Fact]
    public void Macros_have_a_limit()
    {
        string doubling = string.Concat(Enumerable.Range('a', 25)
            .Select(name => $@"\def\{(char)(name + 1)}{{\{(char)name}\{(char)name}}}"));
        var error =
            Assert.Throws<InputException>(() => Read($@"\def\a{{{new string('1', 200)}}}{doubling} L & A \\ \z & 1"));
        Assert.Contains("macros expand past", error.Message);
    }

    [Fact]
    public void A_blank_cell_that_repeats_the_one_above_refutes_nothing()
    {
        string table = folder.Write("t.tex", @"l & m & A & B & d \\ 3 & 3 & 1+x & 1+y & 3 \\"
            + @"& & 1+x+y & 1+x^2+y^2 & 4 \\ & & 1+x & 1+y & 4");
        Assert.Equal("confirmed confirmed undecided", folder.Audit(table, "--as", Sample.Template).Verdicts());
    }

    [Fact]
    public void The_items_of_a_vector()
    {
        string table = folder.Write("t.tex", @"Code & $\vec{a}_1$ & $\vec{a}_2$ \\ $[[26,2,5]]$ & $(0,13)$ & $(1,5)$");
        var run = folder.Audit(table, "--as", "bicycle(l={a2.1}, m={a1.2}, twist={a2.2}, a=1+x, b=1+y)");
        Assert.Equal(("confirmed", "a_1.1"), (run.Verdicts(), run.NotJudged()));
    }

    [Fact]
    public void A_workbook()
    {
        var run = folder.Audit(AuditRun.Sample("table.xlsx"), "--as", Sample.Template);
        Assert.Equal(("confirmed sharpened refuted", "name"), (run.Verdicts(), run.NotJudged()));
        Assert.Equal(
            ["Codes: above the header", "Drafts: a hidden sheet", "Times: a table without the columns asked for"],
            run.Json.GetProperty("dropped").EnumerateArray()
                .Select(line => $"{line.GetProperty("sheet")}: {line.GetProperty("reason")}"));
    }

    [Fact]
    public void A_comment_is_not_taken_for_the_header() => Assert.Contains(
        "its columns are 'n', 'k', 'd', 'l', 'm', 'A', 'B'",
        folder.Audit(AuditRun.Sample("comment-as-header.csv")).Error);

    [Fact]
    public void A_document_names_all_that_it_drops()
    {
        var run = folder.Audit(AuditRun.Sample("paper.tex"), "--as", Sample.Template);
        Assert.Equal([1, 12, 21, 23, 30], run.DroppedLines());
        Assert.Equal(["small", "bound", "wrong"], run.Rows().Select(row => row.GetProperty("label").GetString()));
    }

    private static string Describe(IEnumerable<AuditRow> rows) => string.Join("; ", rows.Select(Describe));

    private static string Describe(AuditRow row) => row.Fault is not null
        ? "fault" : string.Join(' ', row.Claims.Select(claim => $"{claim.Quantity}={claim.Text}").Prepend(row.Label));

    private AuditInput Read(string text) =>
        AuditInput.Read(folder.Write("table", text), new() { Template = "f({L}, a={A})" }, new());
}
