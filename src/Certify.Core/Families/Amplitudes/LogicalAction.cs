using Certify.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Amplitudes;
using Certify.Formats;
using Fractions;

namespace Certify.Families.Amplitudes;

internal static class LogicalAction
{
    private const int MaxMatrixSize = 64;

    /// <summary>
    /// The action, and the code in a field that holds it: the same object, unless a matrix needs more roots of unity.
    /// </summary>
    /// <exception cref="InputException">The gate has no logical action.</exception>
    public static (AmplitudeCode Code, GateAction Action) Find(AmplitudeCode code, DiagonalGate gate)
    {
        int[][] residues = [.. code.States.Select(state => state.Keys.Select(gate.Residue).Distinct().ToArray())];
        if (residues.All(own => own.Length == 1))
        {
            return (code, new PhaseAction(gate, [.. residues.Select(own => own[0])]));
        }
        if (code.Dimension > MaxMatrixSize)
        {
            throw new InputException(
                "the gate is not diagonal in these states, and its matrix is only found for up to "
                    + $"{MaxMatrixSize} of them");
        }
        var extended = code.Ring.Order % gate.Modulus == 0 ? code : Extend(code, gate.Modulus);
        int[] states = [.. Enumerable.Range(0, code.Dimension)];
        ExactNumber[][] matrix =
        [
            .. states.Select(row => states.Select(column => extended.Element(row, gate, column)).ToArray()),
        ];
        foreach (int column in states)
        {
            var leak = matrix.Aggregate(extended.Ring.One, (rest, row) => rest - row[column].Conjugate() * row[column]);
            if (!leak.IsZero)
            {
                throw new InputException(
                    $"the gate {gate} has no logical action: it takes state {column} out of the code with "
                        + $"probability {SourceLine.Quote($"{leak}")}");
            }
        }
        return (extended, new MatrixAction(gate, matrix));
    }

    private static AmplitudeCode Extend(AmplitudeCode code, int order)
    {
        var ring = NumberField.Containing(
            [code.Ring.Order, order],
            code.Ring.Radicands.Select(radicand => new Fraction(radicand)));
        var images = code
            .States.SelectMany(state => state.Values)
            .Distinct()
            .ToDictionary(amplitude => amplitude, ring.Embed);
        return new(
            code.Length,
            ring,
            code.States.Select(state => state.ToDictionary(entry => entry.Key, entry => images[entry.Value])));
    }
}
