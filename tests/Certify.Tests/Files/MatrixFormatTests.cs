using Certify.Checker.Certificates;
using Certify.Formats;
using Certify.Tests.Harness;

namespace Certify.Tests.Files;

public class MatrixFormatTests
{
    private const string Banner = "%%MatrixMarket matrix ";
    private const string Hx = "111100/001111";

    public static TheoryData<string> FilesOfHx => [.. Directory.GetFiles(Sample.PathOf(""), "hx*", SearchOption.AllDirectories).Select(path => Path.GetRelativePath(Sample.PathOf(""), path))];

    [Theory]
    [MemberData(nameof(FilesOfHx))]
    public void Every_format_gives_the_same_matrix_whatever_the_file_is_called(string name)
    {
        using ScratchFolder folder = new();
        File.Copy(Sample.PathOf(name), folder["matrix [[6,1,2]] (é).dat"]);
        Assert.Equal(Hx, Sample.Dense(MatrixFile.ReadStored(folder["matrix [[6,1,2]] (é).dat"], new())));
    }

    [Theory]
    [InlineData("%%matrixmarket MATRIX Coordinate Pattern General\n%% comment\n\n2 3 2\n2 3\n1 1", "100/001")]
    [InlineData(Banner + "coordinate real general\n1 2 2\n1 1 1.000000000000000e+00\n1 2 0.0", "10")]
    [InlineData(Banner + "coordinate integer general\n% Field: GF(2)\n2 3 4\n1 1 -1\n1 2 1\n1 2 1\n1 3 2", "100/000")]
    [InlineData(Banner + "coordinate integer symmetric\n2 2 2\n1 1 1\n2 1 1", "11/10")]
    [InlineData(Banner + "array integer general\n2 2\n1\n1\n0\n1", "10/11")]
    [InlineData(Banner + "array integer symmetric\n2 2\n0\n1\n1", "01/11")]
    [InlineData(Banner + "array integer skew-symmetric\n2 2\n-1", "01/10")]
    [InlineData("3 2\n2 2\n1 0 2 \n2 1\n1\n\n1 2\n1 3\n3", "101/001")]
    [InlineData("111100\n001111", Hx)]
    [InlineData("# comment\n1, 1, 0\n0, 1, 1", "110/011")]
    [InlineData("Parity checks\n1;1;0;\n;;;\n0;1,0;1\n;;;", "110/011")]
    [InlineData("```text\n[[1 1 0]\n [0 1 1]]\n```", "110/011")]
    [InlineData("[[1, 1, 0], [0, 1, 1]]", "110/011")]
    [InlineData("TRUE\tFALSE\nFALSE\tTRUE", "10/01")]
    public void Reads(string text, string rows) => Assert.Equal(rows, Sample.Dense(Sample.Matrix(text)));

    [Theory]
    [InlineData(Banner + "coordinate integer general\n% Field: GF(7)\n1 2 1\n1 1 1", "line 2: the matrix is over the field 'GF(7)'")]
    [InlineData(Banner + "coordinate integer general\n% Field: GF(2^2) PrimitiveP(x): x^2+x+1\n1 2 1\n1 1 0", "'GF(2^2)'")]
    [InlineData(Banner + "coordinate integer general\n2 2 2\n1 1 1", "ends after 1 of its 2 entries")]
    [InlineData(Banner + "coordinate integer general\n2 2 1\n1 1 1\n2 2 1", "line 4: there are more entries")]
    [InlineData(Banner + "coordinate integer general\n2 2 1\n0 1 1", "line 3: the row must be a whole number from 1 to 2")]
    [InlineData(Banner + "coordinate real general\n2 2 1\n1 1 0.5", "'0.5' is not a whole number")]
    [InlineData(Banner + "coordinate integer symmetric\n2 2 1\n1 2 1", "above the diagonal")]
    [InlineData("2 2\n1 1\n1 1\n1 1\n1\n2\n2\n1", "do not describe the same matrix")]
    [InlineData("2 2\n1 1\n1 1\n1 1\n1\n2\n1\n2\n1", "ends where a GF(4) value should follow")]
    [InlineData("1 1 0\n0 1", "line 2: the row has 2 entries, and the row on line 1 has 3")]
    [InlineData("1 2 0\n0 1 1", "line 1: entry 2 is '2'")]
    [InlineData("1,,0\n0,1,1", "entry 2 is empty")]
    [InlineData("NaN,1,0\n0,1,1", "line 1: entry 1 is 'NaN'")]
    [InlineData("#VALUE!,1,0\n0,1,1", "line 1: entry 1 is '#VALUE!'")]
    [InlineData("0,1,1\n#N/A,1,0", "line 2: entry 1 is '#N/A'")]
    [InlineData("", "holds no matrix")]
    public void Refuses(string text, string cause) => Assert.Contains(cause, Assert.Throws<InputException>(() => Sample.Matrix(text)).Message);

    [Theory]
    [InlineData("named.npz")]
    [InlineData("unnamed.npz")]
    public void An_archive_of_two_arrays_is_a_code(string name) =>
        Assert.Equal(Sample.Pairs, Sample.Checks(Assert.Single(CodeFiles.Read([Sample.PathOf($"numpy/{name}")], new()))));

    [Fact]
    public void A_pickle_is_refused() => Assert.Contains("pickled", Assert.Throws<InputException>(() => MatrixFile.Read(Sample.PathOf("numpy/pickle.npy"))).Message);

    [Fact]
    public void A_damaged_member_does_not_pass_for_another_matrix()
    {
        byte[] bytes = File.ReadAllBytes(Sample.PathOf("numpy/named.npz"));
        bytes[bytes.AsSpan().IndexOf<byte>([(byte)'\n', 1, 0, 0]) + 1] = 0;
        Assert.Contains("damaged", Assert.Throws<InputException>(() => CodeFiles.ReadEntries("named.npz", bytes, new())).Message);
    }

    [Fact]
    public void Commutation_shows_that_an_alist_gives_its_rows_first()
    {
        using ScratchFolder folder = new();
        string[] paths = [folder.Write("hx.alist", "2 6\n4 2\n4 4\n1 1 2 2 1 1\n1 2 3 4\n3 4 5 6\n1\n1\n1 2\n1 2\n2\n2\n"), Sample.PathOf("hz.mtx")];
        var subject = Assert.Single(CodeFiles.Read(paths, new()));
        Assert.Equal(Sample.Pairs, Sample.Checks(subject));
        Assert.Contains("rows first", Assert.Single(subject.Notes));
        Assert.Empty(CodeFiles.Read(paths, new() { AlistRowsFirst = true })[0].Notes);
        Assert.Throws<InputException>(() => CodeFiles.Read(paths, new() { AlistRowsFirst = false }));
        Assert.Contains("--alist rows-first", Assert.Throws<InputException>(() => MatrixFile.Read(paths[0])).Message);
    }

    [Fact]
    public void Sides_given_against_their_names_are_noted() =>
        Assert.Contains("although its name says Z", Assert.Single(CodeFiles.Read([Sample.PathOf("hz.mtx"), Sample.PathOf("hx.mtx")], new())[0].Notes));

    [Fact]
    public void Checks_that_anticommute_are_named_with_their_lines()
    {
        using ScratchFolder folder = new();
        var run = CliRun.Of("prove", folder.Write("hx.txt", "1 1 0\n\n0 1 0"), folder.Write("hz.txt", "1 1 1"), "--out", folder.Root);
        Assert.Equal(
            "error: X check 2 and Z check 1 anticommute: row 2 of hx.txt (line 3) and row 1 of hz.txt (line 1) share an odd number of qubits; "
                + "if they are gauge generators, write subsystem(GX, GZ)\nexit 2\n",
            run.Transcript(folder));
    }
}
