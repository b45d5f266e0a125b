using System.Text;
using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Formats;
using Certify.Recipes;
using Certify.Tests.Harness;

namespace Certify.Tests.Files;

public class CodeFormatTests
{
    private const string Five = "5: X0 Z1 Z2 X3, X1 Z2 Z3 X4, X0 X2 Z3 Z4, Z0 X1 X3 Z4";
    private const string FiveAsBlocks = "1001001100\n0100100110\n1010000011\n0101010001";

    private static readonly Dictionary<string, Func<string, byte[]>> WaysToSave = new()
    {
        ["UTF-8 with a mark"] = text => [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)],
        ["UTF-16 with a mark"] = text => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
        ["UTF-16, big-endian, no mark"] = Encoding.BigEndianUnicode.GetBytes,
        ["CRLF and trailing blanks"] = text => Encoding.UTF8.GetBytes(text.Replace("\n", " \t\r\n") + "\r\n\r\n"),
        ["CR"] = text => Encoding.UTF8.GetBytes(text.Replace('\n', '\r')),
        ["a Markdown fence"] = text => Encoding.UTF8.GetBytes($"```\n{text}```\n"),
    };

    [Theory]
    [InlineData("XZZXI\nIXZZX\nXIXZZ\nZXIXZ", Five)]
    [InlineData("Five-qubit code\n+XZZX_\n-_XZZX\nxixzz\nZ X . X Z", Five)]
    [InlineData("5 1 3 3\nXZZXI\nIXZZX\nXIXZZ\nZXIXZ\n\n", Five)]
    [InlineData("X0*Z1*Z2*X3\nX1Z2Z3X4\nX0 X2 Z3 Z4\nZ0*X1*X3*Z4*Y2*Y2", Five)]
    [InlineData("XX\nZZ\n-YY", "2: X0 X1, Z0 Z1, Y0 Y1")]
    [InlineData("-iX0*Z1*Z1*Y0\nI2", "3: I, Z0")]
    [InlineData(FiveAsBlocks, Five)]
    [InlineData("1001011000\n0010010110\n1000100101\n0110001001", Five)]
    [InlineData("[1 1|0 1]\n[0 0|1 1]", "2: X0 Y1, Z0 Z1")]
    [InlineData("%%MatrixMarket matrix coordinate complex general\n1 3 3\n1 1 1 0\n1 2 -1 1\n1 3 0 -1", "3: X0 Y1 Z2")]
    [InlineData("3 1\n1 3\n1 1 1\n3\n1\n1\n1\n1 2 3\n1 3 2\n1\n3\n2", "3: X0 Y1 Z2")]
    [InlineData("""{"schema": "cssdist.code.v1", "n": 4, "hx": [[3, 2, 1, 0]], "hz": [[0, 1]]}""", "4: X0 X1 X2 X3, Z0 Z1")]
    [InlineData("""{"n": 3, "code_type": "stabilizer", "checks": {"S": [{"X": [0, 1], "Z": [1, 2]}]}}""", "3: X0 Y1 Z2")]
    public void Reads(string text, string checks) => Assert.Equal(checks, Sample.Checks(Sample.Read(text)));

    [Theory]
    [InlineData("XX\nZI", "generator 1 (code.txt, line 1) and generator 2 (code.txt, line 2) anticommute")]
    [InlineData("+XX\n+ZZ\n+YY", "contains -I")]
    [InlineData("iXX\nZZ", "imaginary sign")]
    [InlineData("X0*Y0", "imaginary sign")]
    [InlineData("XXXX\nZZZ", "line 2: the generator is on 3 qubits")]
    [InlineData("XXQX\nZZZZ", "line 1: 'Q', at position 3")]
    [InlineData("X1*X2\nZ1*Z2", "--first-qubit 1")]
    [InlineData("1 1 0 1", "say --columns xz, zx or interleaved")]
    [InlineData("1 1 0\n0 1 1", "give two files")]
    [InlineData("3,1,3\n110\n011", "a classical code needs its 1 generators")]
    [InlineData("Construction of a [[5,1,3]] quantum code:\nexistence only", "no stabilizer matrix")]
    [InlineData("Construction of a [[2,1,1]] quantum code:\n[1 2|0 1]", "entry 2 is '2'")]
    [InlineData("""{"n": 4, "hx": [[0, 4]], "hz": []}""", "$.hx[0] must list distinct qubits from 0 to 3")]
    [InlineData("""{"n": 4, "n": 5, "hx": [], "hz": []}""", "repeats a key")]
    [InlineData("""{"n": 2, "isotropic_generators": ["X0"], "hyperbolic_generators": [["X0", "Z0"]]}""", "must commute")]
    [InlineData("""{"format": 1, "evidence": []}""", "use 'certify check'")]
    public void Refuses(string text, string cause) => Assert.Contains(cause, Assert.Throws<InputException>(() => Sample.Read(text)).Message);

    [Fact]
    public void Options_settle_what_is_ambiguous()
    {
        Assert.Equal("2: X0 Y1", Sample.Checks(Sample.Read("1 1 0 1", new() { Columns = ColumnOrder.XThenZ })));
        Assert.Equal("2: Z0 Y1", Sample.Checks(Sample.Read("1 1 0 1", new() { Columns = ColumnOrder.ZThenX })));
        Assert.Equal("2: Y0 Z1", Sample.Checks(Sample.Read("1 1 0 1", new() { Columns = ColumnOrder.Interleaved })));
        Assert.Equal("2: X0 X1", Sample.Checks(Sample.Read("X1*X2", new() { FirstQubit = 1 })));
        Assert.Equal("3: X1 X2", Sample.Checks(Sample.Read("X1*X2", new() { FirstQubit = 0 })));
    }

    [Theory]
    [InlineData(FiveAsBlocks, "as an X block and then a Z block")]
    [InlineData("X0*X1", "took n = 2")]
    [InlineData("Bell pair\nXX\nZZ", "skipped 'Bell pair' as a title")]
    [InlineData("XX\nZZ\nYY", "taken up to sign")]
    public void Says_what_it_assumed(string text, string note) => Assert.Contains(note, Assert.Single(Sample.Read(text).Notes));

    [Theory]
    [InlineData("paulis.txt")]
    [InlineData("indexed.txt")]
    [InlineData("codetables.txt")]
    [InlineData("codetables.html")]
    [InlineData("challenge.json")]
    [InlineData("qiskit.json")]
    [InlineData("repetition.dem")]
    [InlineData("four.kets")]
    public void A_file_saved_another_way_gives_the_same_codes(string name)
    {
        string[] expected = Contents(File.ReadAllBytes(Sample.PathOf(name)));
        Assert.All(WaysToSave, way => Assert.Equal(expected, Contents(way.Value(Sample.Text(name)))));

        static string[] Contents(byte[] bytes) => [.. CodeFiles.ReadEntries("file", bytes, new()).Select(entry => entry.RequireSubject().Content().ToString())];
    }

    [Fact]
    public void A_page_of_codetables_claims_only_what_its_construction_line_says()
    {
        var entry = Assert.Single(CodeFiles.ReadEntries("page", File.ReadAllBytes(Sample.PathOf("codetables.html")), new()));
        Assert.Equal(Five, Sample.Checks(entry.RequireSubject()));
        Assert.Equal([("n", Bounds.Exactly(5)), ("k", Bounds.Exactly(1)), ("d", Bounds.Exactly(3))], entry.Claims);
    }

    [Fact]
    public Task A_file_of_many_codes_is_proved_code_by_code()
    {
        using ScratchFolder folder = new();
        string[] command = ["prove", Sample.PathOf("codetables.txt"), "--out", folder["out"]];
        Assert.Equal([4, 5, 2], CliRun.Of([.. command, "--json"]).Json.EnumerateArray().Select(code => code.GetProperty("n").GetInt32()));
        Assert.Contains("3 of 3 certificates accepted", CliRun.Of("check", folder["out"]).Out);
        return Verify(CliRun.Of(command).Transcript(folder));
    }

    [Theory]
    [InlineData("1 1 0 0 0 0\n0 0 1 1 0 0", 2, null)]
    [InlineData("ZIZIZI", 1, null)]
    [InlineData("%% NZLIST\n% comment\n3 1 3 5", 1, null)]
    [InlineData("XXIIII\nXIIIII", 1, "operator 2 anticommutes with a check")]
    [InlineData("XXXXII", 0, "it is a product of checks")]
    public void Supplied_logicals_are_checked(string text, int kept, string? fault)
    {
        using ScratchFolder folder = new();
        var subject = (CodeSubject)CodeFiles.Read([Sample.PathOf("paulis.txt")], new() { Logicals = [folder.Write("logicals", text)] })[0];
        Assert.Equal(kept, subject.LikelyLogicals.Count);
        Assert.Equal(fault is null ? 0 : 1, subject.Notes.Count(note => note.Contains($"is wrong: {fault}")));
        Assert.Equal(new(6, 1, 2, 2, 3), BruteForce.Claimed(Proofs.Of(subject)));
    }
}
