using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Formats;
using Certify.Formats.Stabilizers;
using Certify.Proving;
using Certify.Tests.Harness;

namespace Certify.Tests.Files;

/// <summary>MATLAB files, workbooks and records of other packages, and the files that once were misread.</summary>
public class SavedFileTests
{
    [Theory]
    [InlineData("[[5,1,3]]", "pauli-list.txt")]
    [InlineData("[[4,2,2]]", "pauli-indexed-commas.txt")]
    [InlineData("[[5,1,3]]", "pauli-title-eats-generator.txt")]
    [InlineData("[[5,1,3]]", "pauli-labelled.txt")]
    [InlineData("[[5,1,3]]", "stim-repr.txt")]
    [InlineData("[[72,12,6]]", "numpy-wrapped-hx.txt", "numpy-wrapped-hz.txt")]
    [InlineData("[[7,1,3]]", "numpy-repr.txt", "numpy-repr.txt")]
    [InlineData("[[7,1,3]]", "matlab-semicolons.txt", "matlab-semicolons.txt")]
    [InlineData("[[7,1,3]]", "gap-display.txt", "gap-display.txt")]
    [InlineData("[[7,1,3]]", "pandas.csv", "pandas.csv")]
    [InlineData("[[7,1,3]]", "julia-literal.txt")]
    [InlineData("[[9,1,3]]", "bool-duplicates-hx.npy", "bool-duplicates-hz.npz")]
    [InlineData("[[9,1,3]]", "bool-duplicates-hx.npy", "dia-fortran.npz")]
    [InlineData("[[9,1,3]]", "extra-dict.npz")]
    [InlineData("circuit distance 4", "repeat-brace.dem")]
    [InlineData("circuit distance 2", "tabs.dem")]
    public void Proves(string headline, params string[] names) =>
        Assert.StartsWith(headline, Certifier.Prove(Assert.Single(Read([.. names.Select(name => $"faults/{name}")])),
            new()).Headline);

    [Theory]
    [InlineData("look like the halves of one [[7,1]] code; to read them so, remove the empty line",
        "faults/pauli-xz-blocks.txt")]
    [InlineData("a code over another field than GF(2) would be misread", "faults/qutrit.mtx", "faults/qutrit.mtx")]
    [InlineData("did not use 'meta'", "faults/extra-dict.npz")]
    [InlineData("did not use 'note'", "saved/named.mat")]
    public void Notes(string note, params string[] names) => Assert.Contains(note, Assert.Single(Read(names)[0].Notes));

    [Theory]
    [InlineData("'Z(3)', which is not binary", "faults/field-Z3.mtx", "faults/field-Z3.mtx")]
    [InlineData("entry (1, 1) is 2", "saved/ternary.mat")]
    [InlineData("'-v7'", "saved/v4.mat")]
    [InlineData("line 1: entry 3 is '#N/A'", "saved/errors.xlsx")]
    [InlineData("holds Pauli strings, where a binary matrix is needed", "paulis.txt", "paulis.txt")]
    public void Refuses(string cause, params string[] names) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(names)).Message);

    [Theory]
    [InlineData("\u0080\u0004\u0095 data.", "numpy.save")]
    [InlineData("MATLAB 7.3 MAT-file\0", "'-v7'")]
    [InlineData("\u001F\u008B\b\0", "unpack it")]
    public void Other_kinds_of_file_get_advice(string start, string advice) => Assert.Contains(advice,
        Assert.Throws<InputException>(() =>
            CodeFiles.ReadEntries("file", System.Text.Encoding.Latin1.GetBytes(start), new())).Message);

    [Theory]
    [InlineData("saved/named.mat")]
    [InlineData("saved/struct.mat")]
    [InlineData("saved/sheets.xlsx")]
    [InlineData("saved/paulis.xlsx")]
    [InlineData("qec.json")]
    public void Names_give_the_sides(string name) =>
        Assert.Equal(Sample.Pairs, Sample.Checks(Assert.Single(Read(name))));

    [Theory]
    [InlineData("qec.json", "n=6 k=1 dX=2 dZ=3", "name")]
    [InlineData("qecirc.yaml", "n=4 k=2 d=2", "name canonical_hash tags")]
    public void A_record_gives_its_claims_and_names_its_other_fields(string name, string claims, string unread)
    {
        var entry = Assert.Single(CodeFiles.ReadEntries(name, File.ReadAllBytes(Sample.PathOf(name)), new()));
        Assert.Equal(claims, string.Join(' ', entry.Claims.Select(claim => $"{claim.Quantity}={claim.Bounds}")));
        Assert.Equal(unread, string.Join(' ', entry.UnreadFields));
        Assert.Null(Assert.Single(entry.Supplied).Fault);
    }

    [Fact]
    public void A_damaged_MATLAB_file_does_not_pass_for_another_matrix()
    {
        byte[] bytes = File.ReadAllBytes(Sample.PathOf("saved/hx-sparse.mat"));
        for (int at = 136; at < bytes.Length; at++)
        {
            byte[] damaged = [.. bytes];
            damaged[at] ^= 4;
            string? read = null;
            var error = Record.Exception(() =>
                read = Sample.Dense(new InputFile("m", damaged, new()).Matrices().Single()));
            Assert.True(error is InputException || read == "111100/001111", $"byte {at}: {read} {error}");
        }
    }

    [Fact]
    public void A_wrapped_matrix_is_the_same_inside_a_recipe()
    {
        using ScratchFolder folder = new();
        string wrapped = Sample.PathOf("faults/numpy-wrapped-hx.txt"), small = folder.Write("small.txt", "1 1");
        var product = (CodeSubject)CodeFiles.Recipes(new()).Build($"product({wrapped}, {small})");
        Assert.Equal(72 * 2 + 36, product.Code.Qubits);
    }

    [Fact]
    public void Operators_are_read_whether_or_not_they_commute()
    {
        var block = CodeFiles.ReadOperators(Sample.PathOf("faults/bacon-shor-gauge.txt"), new())!;
        Assert.Equal((9, 12), (block.Qubits, block.Generators.Count));
        Assert.Contains("anticommute", Assert.Throws<InputException>(() => PauliStrings.ToEntry(block)).Message);
    }

    [Theory]
    [InlineData("named.smt2")]
    [InlineData("imp3.smt2")]
    public void Systems_are_refuted(string name)
    {
        using ScratchFolder folder = new();
        var run = CliRun.Of("nogo", Sample.PathOf($"faults/{name}"), "--out", folder.Root);
        Assert.Contains("impossible", run.Out, StringComparison.OrdinalIgnoreCase);
        Assert.Equal(0, run.ExitCode);
    }

    private static IReadOnlyList<Subject> Read(params string[] names) =>
        CodeFiles.Read([.. names.Select(Sample.PathOf)], new());
}
