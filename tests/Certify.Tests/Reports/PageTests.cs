using System.Text.RegularExpressions;
using System.Xml.Linq;
using Certify.Checker.Certificates;
using Certify.Tests.Files;
using Certify.Tests.Harness;

namespace Certify.Tests.Reports;

public sealed partial class PageTests : IDisposable
{
    private const string Hostile = "</title></svg><script>document.title='run'</script><img src=x> & \"é\"";
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public Task Of_a_proof() => Verify(Pictures()
        .Replace(Page(0, "prove", "steane", "--out", folder["out"], "--threads", "1"), "<svg/>"), "html");

    [Fact]
    public void Of_many_codes_plots_them()
    {
        string page = Page(0, "prove", Sample.PathOf("codetables.txt"), "--out", folder["out"]);
        Assert.Contains("<title>k against d</title>", page);
        Assert.Equal(4, Pictures().Count(page));
    }

    [Fact]
    public void Of_bounds_says_undecided() => Assert.Contains("<li>undecided: these bounds are proved", Page(3, "prove", "gross", "--budget", "10", "--out", folder["out"]));

    [SkippableFact]
    public void Of_a_check_shows_what_Z3_accepted()
    {
        Solvers.Z3();
        string page = Page(0, "check", folder.Write("a.cert.json", Proofs.Text(Proofs.Of("steane"))), "--with", "smt");
        Assert.Contains("""<td>k = 1</td><td class="good">accepted</td><td class="good">accepted</td></tr>""", page);
    }

    [Fact]
    public void Of_a_check_hides_no_failure()
    {
        folder.Write("a.cert.json", Proofs.Text(Forgeries.Make("d.lower")));
        folder.Write("b.cert.json", """{"format": 1}""");
        string page = Page(1, "check", folder.Root);
        Assert.Contains("(rejected)", page);
        Assert.Contains("b.cert.json", page);
        Assert.DoesNotContain("accepted", page);
        Assert.DoesNotContain("<svg", page);
    }

    [Fact]
    public void A_wrong_name_is_refused_before_any_work()
    {
        Assert.Equal(2, CliRun.Of("prove", "steane", "--out", folder.Root, "--report", folder["page.pdf"]).ExitCode);
        Assert.Empty(Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void Names_stay_text_in_a_picture()
    {
        Assert.Equal(0, CliRun.Of("export", "five-qubit", "--name", Hostile, "--format", "svg", "--out", folder.Root).ExitCode);
        var svg = XElement.Load(folder["checks.svg"]);
        Assert.Equal($"The checks of {Hostile}", svg.Elements().First().Value);
        Assert.Contains("weight 3, which is the least", svg.Value);
    }

    [SkippableTheory]
    [InlineData("prove", 1)]
    [InlineData("audit", 3)]
    public void Chromium_shows_names_and_cells_as_text(string command, int pictures)
    {
        _ = command == "prove" ? Page(0, "prove", Sample.PathOf("paulis.txt"), "--name", Hostile, "--out", folder["out"])
            : Page(2, "audit", folder.Write("table.tsv", $"recipe\td\nsteane\t3\n{Hostile}\t3\ntoric(4)\t4"), "--out", folder["out"]);
        string document = Chromium.Document(folder["page.html"], folder["profile"]);
        Assert.Contains("&lt;script&gt;document.title='run'&lt;/script&gt;&lt;img src=x&gt; &amp; \"é\"", document);
        Assert.DoesNotMatch("<(script|img|link|iframe|a) ?", document);
        Assert.Equal(pictures, Pictures().Count(document));
    }

    private string Page(int exitCode, params string[] command)
    {
        Assert.Equal(exitCode, CliRun.Of([.. command, "--report", folder["page.html"]]).ExitCode);
        return File.ReadAllText(folder["page.html"]).Replace(folder.Root + Path.DirectorySeparatorChar, "");
    }

    [GeneratedRegex("<svg .*?</svg>", RegexOptions.Singleline)]
    private static partial Regex Pictures();
}
