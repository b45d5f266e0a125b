using System.Xml.Linq;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Families.Directional;
using Certify.Tests.Harness;
using static Certify.Tests.Directional.Samples;

namespace Certify.Tests.Directional;

public sealed class DirectionalCommandTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    [Fact]
    public Task Transcripts() => Verify(string.Join('\n', new string[][]
    {
        ["word", CaseStudy, "--torus", "12x6"],
        ["word", "NENE", "--torus", "8x8"],
        ["word", "NESW", "--json"],
        ["prove", $"directional(word={CaseStudy}, torus=all)", "--out", folder.Root],
        ["nogo", "route([(1,2),(3,2),(5,2)])", "--out", folder.Root],
        ["nogo", "route([(4,3),(0,1),(3,2),(1,2)])", "--out", folder.Root],
        ["search", "directional", "--torus", "12x4+6", "--lengths", "4-5", "--out", folder.Root],
        ["search", "directional", "--torus", "12x4+6", "--lengths", "5", "--top", "1", "--json", "--out", folder.Root],
    }.Select(arguments => CliRun.Of(arguments).Transcript(folder))));

    [Theory]
    [InlineData("prove", "directional(word=NE2N, torus=8)", "write its two sides")]
    [InlineData("prove", "directional(word=NE2N, torus=7x6)", "glues data qubits to ancillas")]
    [InlineData("prove", "directional(word=NE2N, torus=0x6)", "positive sides")]
    [InlineData("prove", "directional(word=NE2N, torus=999999998x999999998)", "at most")]
    [InlineData("prove", "directional(word=N64, torus=3000x3000)", "limit")]
    [InlineData("prove", "directional(word=NE2N, torus=8x5, twist=1)", "glues X ancillas")]
    [InlineData("prove", "directional(word=NE2N, torus=8x6+2, twist=2)", "give it once")]
    [InlineData("prove", "directional(word=NE2NE2N, torus=12x6, layout=XZXZ)", "glues X ancillas")]
    [InlineData("prove", "directional(word=NE2N, torus=8x8, layout=XYZ)", "is not a layout")]
    [InlineData("prove", "directional(word=NE2N, torus=8x8, layout=XZX)", "needs its period")]
    [InlineData("prove", "directional(word=NE2N, torus=8x8, layout=XZ, period=4x4)", "8 cosets")]
    [InlineData("prove", "directional(word=NE2N, layout=XZZX)", "torus= is missing")]
    [InlineData("prove", "directional(word=NE3N, torus=all, layout=XZZX)", "row layout only")]
    [InlineData("prove", "directional(word=E2N2, torus=4x6)", "not a stabilizer code")]
    [InlineData("prove", "route([(0,1)])", "certify nogo")]
    [InlineData("nogo", "route([])", "from 1 to 64")]
    [InlineData("nogo", "route([(1,2),(3)])", "pairs of whole numbers")]
    [InlineData("nogo", "route([(1,20000)])", "limit")]
    public void Bad_recipes_get_their_cause(string command, string recipe, string cause) => AssertRefused(cause, command, recipe, "--out", folder.Root);

    [Theory]
    [InlineData("", "say which tori")]
    [InlineData("--torus 8x8 --twists", "needs --max-n")]
    [InlineData("--torus 8x5+1", "--layouts all")]
    [InlineData("--torus 200x200", "5000 qubits")]
    [InlineData("--torus 8x8 --lengths 8-4", "--lengths takes")]
    [InlineData("--torus 8x8 --layouts some", "row or all")]
    [InlineData("--torus 8x8 --top 0", "at least 1")]
    public void Bad_searches_get_their_cause(string options, string cause) =>
        AssertRefused(cause, ["search", "directional", "--out", folder.Root, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

    [Fact]
    public void A_wrong_cell_of_a_table_of_words_is_refuted()
    {
        string table = folder.Write("words.csv", "word,w,index\nNE2N,4,4\nNE3N,5,4\n");
        var run = CliRun.Of("audit", table, "--as", "directional(word={word})", "--json", "--out", folder["audit"]);
        Assert.Equal(["confirmed", "refuted"], run.Json.GetProperty("rows").EnumerateArray().Select(row => row.GetProperty("verdict").GetString()));
    }

    [Fact]
    public void The_report_of_a_search_has_its_table_and_pictures()
    {
        var run = CliRun.Of("search", "directional", "--torus", "12x4+6", "--lengths", "4-5", "--out", folder.Root, "--report", folder["search.html"]);
        Assert.Equal(0, run.ExitCode);
        Assert.All(
            ["<td>[[24,4,4]]</td>", "certify search directional --torus 12x4+6", "k against d", "class=\"route\""],
            text => Assert.Contains(text, File.ReadAllText(folder["search.html"]), StringComparison.Ordinal));
    }

    [Fact]
    public Task The_picture_marks_a_check_and_a_logical_operator()
    {
        var certificate = Prove<CodeCertificate>("directional(word=NE3N, torus=12x4, twist=6)");
        var code = Code("NE3N", "12x4+6");
        string svg = new TorusPicture().Draw(certificate.Subject, certificate);
        var marks = XElement.Parse(svg).Descendants().Where(element => element.Attribute("class")?.Value is "check" or "witness").ToDictionary(
            path => path.Attribute("class")!.Value,
            path => path.Attribute("d")!.Value.Split(['M', ' ', 'h'], StringSplitOptions.RemoveEmptyEntries).Select(int.Parse).Chunk(3).Select(site => code.QubitAt(new(site[0], site[1]))).Order().ToArray());

        Assert.Contains(marks["check"], code.Checks().Hx.Rows.Concat(code.Checks().Hz.Rows));
        Assert.Equal(4, marks["witness"].Length);
        Assert.True(IsLogical(code.Checks(), svg.Contains("an X logical", StringComparison.Ordinal) ? Sector.X : Sector.Z, marks["witness"]));
        // The witness is the prover's choice, so the snapshot is of the picture without it.
        return Verify(new TorusPicture().Draw(certificate.Subject, null));
    }

    public void Dispose() => folder.Dispose();

    private static void AssertRefused(string cause, params string[] arguments)
    {
        var run = CliRun.Of(arguments);
        Assert.Equal((2, ""), (run.ExitCode, run.Out));
        Assert.Contains(cause, run.Error, StringComparison.Ordinal);
    }
}
