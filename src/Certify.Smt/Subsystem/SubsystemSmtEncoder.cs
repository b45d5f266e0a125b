using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Checker.Subsystem;
using Certify.Smt.Distance;
using Certify.Smt.Stabilizer;
using Certify.Verdicts;
using static Certify.Smt.BitVectors;

namespace Certify.Smt.Subsystem;

/// <summary>The stabilizers, then the distance problem and the witness of each sector.</summary>
internal sealed class SubsystemSmtEncoder : SmtEncoder<SubsystemCertificate>
{
    public override void Encode(SubsystemCertificate certificate, SmtScript script)
    {
        var (code, claims, gaugeQubits, stabilizers, sides) = certificate;
        if (DistanceClaims.AreVacuous(claims))
        {
            script.Fail(DistanceClaims.NeedALogicalQubit);
            return;
        }
        if (!sides.All(side => ProblemQueries.Fits(certificate.Problem(side.Sector))))
        {
            return;
        }
        AddStabilizers(code, stabilizers, script);
        script.Comment("Below, the checks are the stabilizers, and the gauge generators are the trivial rows.");
        var encoded = sides.Select(side => AddSide(side, certificate, script)).ToList();

        string k = ClaimQuery.Name(Quantity.K), gauge = ClaimQuery.Name(Quantity.Gauge);
        string[] relations =
        [
            $"(= {certificate.GaugeRank} (+ {certificate.StabilizerRank} (* 2 {gauge})))",
            $"(= {code.Gauge.Qubits} (+ {k} {certificate.StabilizerRank} {gauge}))",
        ];

        // As claims, and not as assumptions, since an odd difference of the ranks would make any claim follow.
        script.Refute(
            "The ranks give the number of gauge qubits, and k.",
            "QF_LIA",
            Terms.Define(k, "Int", Terms.Integer(claims.K)) + Terms.Define(gauge, "Int", Terms.Integer(gaugeQubits))
                + AssertNotAll(relations));
        Fact[] shown = [new(Quantity.K, Bounds.Exactly(claims.K)), .. SubsystemCertificate.Distances(encoded)];
        var stated = DistanceClaims.ToState(claims, SubsystemCertificate.Distances(sides), shown);
        ClaimQuery.Add([], [], shown, [.. stated.Select(item => item.Fact)], script);
        script.TakeAsGiven(Givens.GaugeQubits);
        if (code.Gauge is CssCode && DistanceClaims.AreMade(claims))
        {
            script.TakeAsGiven(Givens.CssDistance);
        }
        script.Cover([SubsystemCertificate.GaugeClaim, .. stated.Select(item => item.Claim.Id)]);
    }

    /// <summary>Returns the side without what the queries leave out.</summary>
    private static SubsystemSide AddSide(SubsystemSide side, SubsystemCertificate certificate, SmtScript script)
    {
        if (side.Witness is { } witness)
        {
            if (!witness.IsIn(side.Sector))
            {
                script.Fail($"The witness is of sector {side.Sector}.");
            }
            WitnessSmtEncoder.Add(witness, certificate.Stabilizers.Generators, certificate.Code.Gauge, script);
        }
        bool hasLower = ProblemQueries.Add(side.Proof, certificate.Problem(side.Sector), script);
        return hasLower ? side : side with { Proof = side.Proof with { Argument = null } };
    }

    private static void AddStabilizers(SubsystemCode code, StabilizerGroup group, SmtScript script)
    {
        var (gauge, stabilizers) = (code.Gauge.Symplectic, group.Generators.Symplectic);
        int length = gauge.ColumnCount;
        script.Refute(
            "Each stabilizer is a product of the gauge generators g.",
            Logic,
            DefineRows("g", gauge) + AssertNotAll(
                group.Products.Rows.Zip(stabilizers.Rows, (factors, row) => SumIs("g", factors, row, length))));
        script.Refute(
            "Each stabilizer commutes with the gauge generators, which are the checks here.",
            Logic,
            CodeSmtEncoder.NotAllCommute(code.Gauge, group.Generators.Generators));

        var commutators = code.Commutators();
        var swapped = code.Gauge.Generators.Select(each => each.Swapped().ToSymplectic(code.Gauge.Qubits));
        script.Refute(
            "These are the gauge generators that each gauge generator anticommutes with.",
            Logic,
            DefineRows("c", gauge.Transpose) + AssertNotAll(
                swapped.Zip(commutators.Rows, (columns, others) => SumIs("c", columns, others, gauge.RowCount))));

        // The repairs come first among the rows r, and the stabilizers after them.
        var rows = SparseMatrix.FromRows(length, group.Repairs.Rows.Concat(stabilizers.Rows));
        var sums = commutators.Rows.Zip(
            group.Repaired.Rows, (others, factors) => others.Concat(factors.Select(row => gauge.RowCount + row)));
        script.Refute(
            "Each gauge generator is the product of the repairs of those, and of some stabilizers.",
            Logic,
            DefineRows("r", rows) + AssertNotAll(sums.Zip(gauge.Rows, (sum, row) => SumIs("r", sum, row, length))));
        script.TakeAsGiven(
            "repairing is linear and fixes each stabilizer, so the listed stabilizers generate them all");
    }
}
