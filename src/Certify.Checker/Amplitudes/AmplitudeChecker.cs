using Certify.Checker.Certificates;

namespace Certify.Checker.Amplitudes;

internal static class AmplitudeChecker
{
    public static void Check(AmplitudeCertificate certificate, CancellationToken cancellation)
    {
        var code = certificate.Code;
        PauliElements elements = new(code);
        if (elements.FindNonOrthonormalPair(cancellation) is var (first, second))
        {
            throw new RejectedException(
                first == second
                    ? $"state {first} does not have norm 1"
                    : $"states {first} and {second} are not orthogonal");
        }
        for (int weight = 1; weight < certificate.Distance.Lower; weight++)
        {
            RejectedException.Unless(
                elements.CanList(weight),
                $"the operators of weight {weight} act on more than the limit of "
                    + $"{PauliElements.MaxSetsOfQubits} sets of qubits");
            foreach (var (pauli, row, column) in elements.Violations(weight, cancellation))
            {
                throw new RejectedException(
                    $"the distance is below {certificate.Distance.Lower}: "
                        + $"{pauli.Name(code.Length)} fails at states {row} and {column}");
            }
        }
        if (certificate.Distance.Upper != Bounds.Unbounded)
        {
            RequireFailure(
                code,
                certificate.Failure ?? throw new RejectedException("the upper bound on d has no failing operator"),
                certificate.Distance.Upper);
        }
        if (certificate.Gate is { } action)
        {
            RejectedException.Unless(Holds(code, action, cancellation), "the gate does not act as claimed");
        }
        if (certificate.Enumerators is var (a, b))
        {
            RejectedException.Unless(
                WeightEnumerators.IsWithin(WeightEnumerators.MaxWork, code),
                "the code is too large for its enumerators to be checked");
            var actual = WeightEnumerators.Of(code, cancellation);
            RejectedException.Unless(
                a.SequenceEqual(actual.A) && b.SequenceEqual(actual.B),
                "the weight enumerators are not as claimed");
        }
    }

    private static void RequireFailure(AmplitudeCode code, Failure failure, int upper)
    {
        var (pauli, row, column, inverse) = failure;
        RejectedException.Unless(
            pauli.Weight >= 1 && pauli.Weight <= upper,
            $"the failing operator must have a weight from 1 to {upper}");
        RejectedException.Unless(
            (code.Defect(row, pauli, column) * inverse).Equals(code.Ring.One),
            $"{pauli.Name(code.Length)} is not shown to fail: its defect times the given inverse is not 1");
    }

    // The gate is unitary, so an image whose components in the code have total weight 1 has no others.
    private static bool Holds(AmplitudeCode code, GateAction action, CancellationToken cancellation) =>
        Enumerable
            .Range(0, code.Dimension)
            .All(column =>
            {
                cancellation.ThrowIfCancellationRequested();
                return action switch
                {
                    PhaseAction phases => code.States[column]
                        .Keys.All(bits => action.Gate.Residue(bits) == phases.Residues[column]),
                    MatrixAction { Matrix: var matrix } => code.Ring.Order % action.Gate.Modulus == 0
                        && Enumerable
                            .Range(0, code.Dimension)
                            .All(row => code.Element(row, action.Gate, column).Equals(matrix[row][column]))
                        && matrix
                            .Aggregate(code.Ring.Zero, (sum, row) => sum + row[column].Conjugate() * row[column])
                            .Equals(code.Ring.One),
                    _ => false,
                };
            });
}
