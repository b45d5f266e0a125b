using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Checker.Subsystem;
using Certify.Lean.Distance;
using Certify.Lean.Stabilizer;
using Certify.Verdicts;
using static Certify.Lean.LeanText;

namespace Certify.Lean.Subsystem;

/// <summary>
/// The theorems about a subsystem code: its stabilizers, its numbers of qubits and its dressed distances.
/// </summary>
internal sealed class SubsystemEncoder : LeanEncoder<SubsystemCertificate>
{
    public override void Encode(SubsystemCertificate certificate, LeanScript script)
    {
        if (DistanceClaims.AreVacuous(certificate.Claims))
        {
            script.Fail(DistanceClaims.NeedALogicalQubit);
        }
        else if (Fits(certificate))
        {
            new Writer(certificate, script).Write();
        }
    }

    private static bool Fits(SubsystemCertificate certificate)
    {
        var (gauge, group) = (certificate.Code.Gauge, certificate.Stabilizers);
        return gauge.Qubits <= LeanProblem.MaxColumns
            && LeanProblem.Fits(gauge.Symplectic, group.Generators.Symplectic)
            && LeanProblem.Fits(group.Products, group.Repairs, group.Repaired)
            && certificate.Sides.All(side =>
                RankEncoder.Fits(side.Proof.Trivial) && RankEncoder.Fits(side.Proof.Checks));
    }

    /// <summary>A list of generators in the file: the name of the whole, and of the rows of each sector.</summary>
    private sealed record Names(string All, Dictionary<Sector, string> Of);

    private sealed class Writer
    {
        private readonly SubsystemCertificate certificate;
        private readonly LeanScript script;
        private readonly LeanBounds bounds;
        private readonly Names gauge, stabilizers;
        private readonly int n;

        public Writer(SubsystemCertificate certificate, LeanScript script)
        {
            (this.certificate, this.script) = (certificate, script);
            bounds = new(script);
            n = certificate.Code.Gauge.Qubits;
            script.Import("Certify.Subsystem");
            script.Comment($"The gauge generators. Where X and Z mix, q is X on qubit q and {n} + q is Z on it.");
            gauge = Define("gauge", certificate.Code.Gauge);
            script.Comment("Generators of the stabilizers.");
            stabilizers = Define("stabilizers", certificate.Stabilizers.Generators);
        }

        private string About => $"{n} {gauge.All} {stabilizers.All}";

        public void Write()
        {
            string group = ProveStabilizers();
            LeanProblem[] problems = [.. certificate.Sides.Select(ProveSide)];
            if (problems.Any(problem => problem.TrivialRank is null || problem.CheckRank is null))
            {
                return;
            }
            if (problems is [var x, var z])
            {
                JoinSides(x, z);
            }

            script.Comment("The claims.");
            var claims = certificate.Claims;
            string encodes = script.Conclude(
                "encodes",
                $"SubsystemEncodes {claims.N} {gauge.All} {stabilizers.All} {claims.K} {certificate.GaugeQubits}",
                $"subsystem_encodes {group} {Ranks(problems)} {Decide}");
            script.Cover(SubsystemCertificate.GaugeClaim, "k");
            var theorems = bounds.Conclude(claims, SubsystemCertificate.Distances(certificate.Sides));
            if (claims[Quantity.D] is { IsExact: true } d
                && theorems.TryGetValue("d.lower", out string? lower)
                && theorems.TryGetValue("d.upper", out string? upper))
            {
                script.Conclude(
                    "parameters",
                    $"HasSubsystemParameters {gauge.All} {claims.N} {claims.K} {certificate.GaugeQubits} {d}",
                    $"⟨{stabilizers.All}, {encodes}, {lower}, {upper}⟩");
            }
        }

        /// <summary>Proofs of the rank of the gauge generators, and of that of the stabilizers.</summary>
        private static string Ranks(LeanProblem[] problems) => problems is [var x, var z]
            ? $"(css_rank {x.Premise}.1 {x.TrivialRank!.Theorem} {z.TrivialRank!.Theorem})\n"
                + $"  (css_rank {z.Premise}.2.1 {z.CheckRank!.Theorem} {x.CheckRank!.Theorem})"
            : $"{problems[0].TrivialRank!.Theorem} {problems[0].CheckRank!.Theorem}";

        private Names Define(string name, StabilizerCode code)
        {
            if (code is not CssCode css)
            {
                string all = script.Define(name, "Matrix", Matrix(code.Symplectic));
                return new(all, new() { [Sector.Pauli] = all });
            }
            string x = script.Define($"{name}X", "Matrix", Matrix(css.Hx));
            string z = script.Define($"{name}Z", "Matrix", Matrix(css.Hz));
            return new(script.Define(name, "Matrix", $"css {n} {x} {z}"), new() { [Sector.X] = x, [Sector.Z] = z });
        }

        private string ProveStabilizers()
        {
            var group = certificate.Stabilizers;
            int[][] columns = [.. certificate.Code.Gauge.Symplectic.Transpose.Rows];
            string[] advice =
            [
                script.Define("swappedColumns", "Matrix", Matrix([.. columns[n..], .. columns[..n]])),
                script.Define("products", "Matrix", Matrix(group.Products)),
                script.Define("repairs", "Matrix", Matrix(group.Repairs)),
                script.Define("repaired", "Matrix", Matrix(group.Repaired)),
            ];
            return script.Theorem(
                "has_stabilizers",
                $"HasStabilizers {About}",
                $"of_checkStabilizers {string.Join(' ', advice)} {Decide}");
        }

        private LeanProblem ProveSide(SubsystemSide side)
        {
            var sector = side.Sector;
            var posed = LeanProblem.Of(
                certificate.Problem(sector), gauge.Of[sector], stabilizers.Of[sector.Opposite()], script);
            var problem = (posed with { Fallback = certificate.Claims[Quantity.D]?.Lower }).Prove(side.Proof, bounds);
            if (side.Witness is not { } witness)
            {
                return problem;
            }
            if (!witness.IsIn(sector))
            {
                script.Fail($"The witness is not of sector {sector}.");
            }
            string lemma = $"dressed_of_witness {problem.Dressed} {problem.Premise}.2";
            bounds.Prove(
                $"witness_{sector}",
                problem.AtMost,
                witness.Operator.Weight,
                WitnessEncoder.Proof(witness, sector, n, lemma));
            if (sector != Sector.Pauli)
            {
                WitnessEncoder.ProveRestOfPartner(witness.Partner, sector, gauge.Of[sector.Opposite()], script);
            }
            return problem;
        }

        /// <summary>The dressed distance is the lesser of those of the two sides.</summary>
        private void JoinSides(LeanProblem x, LeanProblem z)
        {
            string premises = $"{x.Premise} {z.Premise}";
            int least = Math.Min(bounds.Best(x.AtLeast)!.Value, bounds.Best(z.AtLeast)!.Value);
            bounds.Prove(
                "lower",
                new(Quantity.D, IsLower: true, d => $"DressedDistanceAtLeast {About} {d}", "dressed_at_least_weaken"),
                least,
                $"(dressed_at_least_iff {premises}).mpr ⟨{bounds.Weakened(x.AtLeast, least)}, "
                    + $"{bounds.Weakened(z.AtLeast, least)}⟩");
            BoundForm atMost = new(
                Quantity.D,
                IsLower: false,
                d => $"DressedDistanceAtMost {About} {d}",
                "dressed_at_most_weaken");
            foreach (var (side, problem) in new[] { ("x", x), ("z", z) })
            {
                if (bounds.Best(problem.AtMost) is var (weight, witness))
                {
                    bounds.Prove($"upper_{side}", atMost, weight, $"dressed_at_most_of_{side} {premises} {witness}");
                }
            }
        }
    }
}
