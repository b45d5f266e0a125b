using Certify.Algebra;
using Certify.Formats;
using Certify.Proving;
using Certify.Tests.Harness;

namespace Certify.Tests.Files;

/// <summary>Files as other projects publish them, against their published parameters.</summary>
public class PublicFileTests
{
    [SkippableTheory]
    [InlineData("[[80,18,5]]", "qdistrnd_QX80.mtx", "qdistrnd_QZ80.mtx")]
    [InlineData("[[5,1,3]]", "qdistrnd_n5k1.mtx")]
    [InlineData("[[72,8,8]]", "tanner_HX_72_8_8.mtx", "tanner_HZ_72_8_8.mtx")]
    [InlineData("[[46,2,9]]", "kit_GB_46_2_H_46.alist")]
    [InlineData("[[12,2,4]]", "mqt_carbon_hx.npy", "mqt_carbon_hz.npy")]
    [InlineData("[[544,80,12]]", "mqt_lp_l16_hx.npz", "mqt_lp_l16_hz.npz")]
    [InlineData("[[31,11,5]]", "qubitserf_qbch_31_11_5_H.txt", "qubitserf_qbch_31_11_5_H.txt")]
    [InlineData("[[8,1,3]]", "qubitserf_non_css.txt")]
    [InlineData("[[72,12,6]]", "challenge_72-12-6.json")]
    [InlineData("[[7,1,3]]", "qec_steane.json")]
    [InlineData("[[5,1,3]]", "qecirc_five-qubit.yaml")]
    [InlineData("circuit distance 3 (221 errors, 24 detectors)", "distm4ri_surf_d3.dem")]
    public void One_code(string headline, params string[] names) => Assert.Equal([headline], Headlines(names));

    [SkippableFact]
    public void Many_Pauli_codes() => Assert.Equal(
        [new("[[13,2,4]]", 175), new("[[71,1,11]]", 1), new("[[71,3,4]]", 1), new("[[23,1,7]]", 1)], Headlines("qubitserf_d4_codes.txt").CountBy(headline => headline));

    [SkippableTheory]
    [InlineData("codetables_QECC_n2-20.txt", "190 rows: 190 confirmed.")]
    [InlineData("qiskit_codes_n_5_k_1.json", "36 rows: 36 confirmed.")]
    [InlineData("challenge_72-12-6.json", "1 row: 1 sharpened.")]
    [InlineData("qec_steane.json", "1 row: 1 confirmed.")]
    [InlineData("qecirc_five-qubit.yaml", "1 row: 1 confirmed.")]
    public void Files_with_claims(string name, string summary)
    {
        using ScratchFolder folder = new();
        var run = CliRun.Of("audit", PathOf(name), "--out", folder.Root);
        Assert.Contains(summary, run.Out);
        Assert.Equal(0, run.ExitCode);
    }

    [SkippableTheory]
    [InlineData("codingtheory_surface3D_3_hx.alist", 44, 51, 32)]
    [InlineData("codingtheory_A1_X_stabs.csv", 127, 254, 113)]
    public void One_side_alone_is_a_matrix_and_no_code(string name, int rows, int columns, int rank)
    {
        string path = PathOf(name);
        var matrix = MatrixFile.Read(path, new() { AlistRowsFirst = true });
        Assert.Equal((rows, columns, rank), (matrix.RowCount, matrix.ColumnCount, Elimination.Of(matrix).Span.Basis.RowCount));
        Assert.Contains("give two files", Assert.Throws<InputException>(() => CodeFiles.Read([path], new())).Message);
    }

    [SkippableFact]
    public void A_qudit_code_is_refused()
    {
        var run = CliRun.Of("prove", PathOf("qdistrnd_n5k1A.mtx"));
        Assert.Equal(2, run.ExitCode);
        Assert.Contains("GF(7)", run.Error);
    }

    private static string PathOf(string name) => Repository.ReferenceData($"public-codes/{name}");

    private static IEnumerable<string> Headlines(params string[] names) =>
        CodeFiles.Read([.. names.Select(PathOf)], new()).Select(subject => Certifier.Prove(subject, new()).Headline);
}
