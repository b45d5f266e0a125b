using System.Globalization;
using Certify.Checker.Certificates;
using Certify.Tests.Harness;
using Certify.Tests.Lean;

namespace Certify.Tests.Library;

public sealed class ApiTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_way_in_gives_the_same_code()
    {
        string row = folder.Write("row.txt", "1 1 1 1\n");
        var certificate = QuantumCode.FromPaulis("XXXX", "ZZZZ").WithName("four").Prove().Certificate;
        QuantumCode[] codes = [
            QuantumCode.FromMatrices(new[,] { { 1, 1, 1, 1 } }, new[,] { { 1, 1, 1, 1 } }),
            QuantumCode.FromSupports(4, [[3, 2, 1, 0]], [[0, 1, 2, 3]]),
            QuantumCode.FromFile(folder.Write("paulis.txt", "XXXX\nZZZZ\n")),
            QuantumCode.FromFiles(row, row)];
        Assert.All(codes, code => Assert.Equal((true, "[[4,2,2]]"), (certificate.IsAbout(code), code.Prove().ToString())));
        Assert.False(certificate.IsAbout(QuantumCode.FromPaulis("XXXX", "ZZII").WithName("four")));
    }

    [Fact]
    public void A_proof_gives_the_parameters_that_exist()
    {
        var uneven = QuantumCode.FromPaulis("ZZI", "IZZ").Prove();
        Assert.Equal((3, 1, "1", "3", "1"), (uneven.N, uneven.K, $"{uneven.D}", $"{uneven.DX}", $"{uneven.DZ}"));
        var general = QuantumCode.FromRecipe("five-qubit").Prove();
        Assert.Equal((3, 3, true, null), (general.D!.Lower, general.D.Upper, general.D.IsExact, general.DX));
        var state = QuantumCode.FromPaulis("XX", "ZZ").Prove();
        Assert.Equal((0, null), (state.K, state.D));
    }

    [Fact]
    public void The_library_writes_the_bytes_of_the_tool_in_any_culture()
    {
        const string Recipe = "sslp(m=7, w=[1,1,2,2,2], s=[0,4], d=2)";
        CliRun.Of("prove", Recipe, "--name", "code", "--out", folder.Root);
        var (before, odd) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        odd.NumberFormat.NegativeSign = "−";
        CultureInfo.CurrentCulture = odd;
        try
        {
            var certificate = QuantumCode.FromRecipe(Recipe).WithName("code").Prove().Certificate;
            Assert.Equal(File.ReadAllText(folder["code.cert.json"]), certificate.ToJson());
            Assert.Equal(File.ReadAllText(folder["code.smt2"]), certificate.ToSmtLib()!.Text);
            Assert.Contains("is -1,", Assert.Throws<InputException>(() => QuantumCode.FromMatrices(new[,] { { -1 } }, new int[0, 1])).Message, StringComparison.Ordinal);
            Assert.Same(odd, CultureInfo.CurrentCulture);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_stopped_proof_has_bounds_and_a_stopped_check_is_undecided()
    {
        CancellationToken stopped = new(canceled: true);
        var code = QuantumCode.FromRecipe("gross");
        Assert.All([code.Prove(null, stopped), code.Prove(new() { Budget = 10, Threads = 1 })], proof =>
            Assert.True(proof.D is { IsExact: false, Lower: < 12, Upper: >= 12 }));
        var result = ProofCertificate.Parse(Proofs.Text(LongRuns.Searches.OfGross())).Check(cancellationToken: stopped);
        Assert.Equal((CheckVerdict.Undecided, null), (result.Verdict, result.Proof));
    }

    [Fact]
    public void Only_an_accepted_certificate_gives_a_proof()
    {
        var (good, bad) = (Steane().Check(), Forged().Check());
        Assert.Equal((CheckVerdict.Accepted, null, "[[7,1,3]]"), (good.Verdict, good.Reason, good.Proof?.ToString()));
        Assert.Contains("d.lower", good.AcceptedClaims);
        Assert.Equal((CheckVerdict.Rejected, null, 0), (bad.Verdict, bad.Proof, bad.AcceptedClaims.Count));
    }

    [SkippableFact]
    public void Z3_checks_on_its_own()
    {
        Solvers.Z3();
        Assert.Equal((CheckVerdict.Accepted, CheckVerdict.Rejected), (Steane().CheckWithSmt().Verdict, Forged().CheckWithSmt().Verdict));
    }

    [SkippableFact]
    public void Lean_checks_on_its_own()
    {
        LeanKernel.Require();
        var result = Steane().CheckWithLean();
        Assert.Equal(CheckVerdict.Accepted, result.Verdict);
        Assert.StartsWith("Lean", result.Checker, StringComparison.Ordinal);
    }

    [Fact]
    public void Bad_input_names_its_cause()
    {
        (Func<object> Call, string Message)[] cases = [
            (() => QuantumCode.FromRecipe("stean"), "did you mean steane"),
            (() => QuantumCode.FromFile(folder["absent.mtx"]), "absent.mtx"),
            (() => QuantumCode.FromMatrices(new[,] { { 1, 2 } }, new int[0, 2]), "hx[0,1] is 2"),
            (() => QuantumCode.FromMatrices(new int[1, 2], new int[1, 3]), "2 columns and the Z checks 3"),
            (() => QuantumCode.FromSupports(2, [[0]], [[0, 1]]), "X check 1 and Z check 1 anticommute"),
            (() => QuantumCode.FromSupports(2, [], [[1, 1]]), "zChecks[0] must list distinct qubits"),
            (() => QuantumCode.FromSupports(2, [[2]], []), "from 0 to 1"),
            (() => QuantumCode.FromSupports(0, [], []), "qubits, not 0"),
            (() => QuantumCode.FromPaulis(), "at least one generator"),
            (() => QuantumCode.FromPaulis("XX", "ZZZ"), "generators[1]"),
            (() => QuantumCode.FromPaulis("XX", "ZI"), "anticommute"),
            (() => ProofCertificate.Load(folder["absent.json"]), "cannot read"),
            (() => ProofCertificate.Parse("{\"format\": 1}"), "not a valid certificate")];
        Assert.All(cases, bad => Assert.Contains(bad.Message, Assert.Throws<InputException>(bad.Call).Message, StringComparison.Ordinal));
        Assert.Throws<ArgumentOutOfRangeException>(() => Steane().Check(threads: 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => QuantumCode.FromRecipe("steane").Prove(new() { Budget = -1 }));
    }

    private static ProofCertificate Steane() => ProofCertificate.Parse(QuantumCode.FromRecipe("steane").Prove().Certificate.ToJson());

    private static ProofCertificate Forged() => ProofCertificate.Parse(Steane().ToJson().Replace("\"k\": 1", "\"k\": 2", StringComparison.Ordinal));
}
