using Certify.Checker.Certificates;
using Certify.Tests.Files;
using Certify.Tests.Harness;

namespace Certify.Tests.Subsystem;

/// <summary>Subsystem and classical codes from files, and in audits.</summary>
public sealed class SubsystemFileTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_gauge_generators_of_Bacon_Shor_get_a_hint_and_then_their_parameters()
    {
        string path = Sample.PathOf("faults/bacon-shor-gauge.txt");
        var plain = Run("prove", path);
        Assert.Equal(2, plain.ExitCode);
        Assert.Contains("subsystem(FILE)", plain.Error);
        Assert.StartsWith("bacon-shor-gauge: [[9,1,3]] with 4 gauge qubits\n", Run("prove", $"subsystem({path})").Out);
    }

    [Fact]
    public void Two_matrices_are_the_X_and_the_Z_gauge_generators()
    {
        var (x, z) = (folder.Write("gx.txt", "1010\n0101\n"), folder.Write("gz.txt", "1100\n0011\n"));
        Assert.Contains("subsystem(GX, GZ)", Run("prove", x, z).Error);
        Assert.Contains("[[4,1,2]] with 1 gauge qubit\n", Run("prove", $"subsystem({x}, {z})").Out);
    }

    [Fact]
    public void One_matrix_must_say_which_columns_are_X()
    {
        string bare = folder.Write("bare.txt", "111000\n000111\n"), marked = folder.Write("marked.txt", "111|000\n000|111\n");
        Assert.Contains("--columns", Run("prove", $"subsystem({bare})").Error);
        Assert.Contains("[[3,2,1]]", Run("prove", $"subsystem({bare})", "--columns", "xz").Out);
        Assert.Contains("[[3,2,1]]", Run("prove", $"subsystem({marked})").Out);
    }

    [Theory]
    [InlineData("""["X0X2", "Z0Z1"]""", 2, "confirmed")]
    [InlineData("""[["X0X2", "Z0Z1"]]""", 2, "confirmed")]
    [InlineData("""["X0X2", "Z0Z1"]""", 3, "refuted")]
    public void A_record_of_Qiskit_is_audited(string pair, int d, string verdict)
    {
        string record = $$$"""
            {"0": {"n": 4, "k": 1, "d": {{{d}}}, "is_subsystem": 1,
              "isotropic_generators": ["X0X1X2X3", "Z0Z1Z2Z3"], "hyperbolic_generators": {{{pair}}} }}
            """;
        Assert.Equal([verdict], Verdicts(folder.Write("codes.json", record)));
    }

    [Fact]
    public void A_table_of_Bacon_Shor_codes_has_its_gauge_qubits_judged()
    {
        string table = folder.Write("table.csv", "a,b,n,k,gauge,d\n3,4,12,1,6,3\n3,3,9,1,5,3\n");
        Assert.Equal(["confirmed", "refuted"], Verdicts(table, "--as", "bacon-shor({a}, {b})"));
    }

    [Fact]
    public void Records_of_classical_codes_hold_generator_matrices()
    {
        const string Hamming = "1000110\n0100101\n0010011\n0001111\n";
        string table = folder.Write("GF2.txt", $"3,1,3\n111\n\n7,4,3\n{Hamming}\n7,4,4\n{Hamming}");
        Assert.Equal(["confirmed", "confirmed", "refuted"], Verdicts(table));
    }

    private CliRun Run(params string[] arguments) => CliRun.Of([.. arguments, "--out", folder["out"]]);

    private IEnumerable<string?> Verdicts(params string[] arguments) => Run(["audit", .. arguments, "--json"])
        .Json.GetProperty("rows").EnumerateArray().Select(row => row.GetProperty("verdict").GetString());
}
