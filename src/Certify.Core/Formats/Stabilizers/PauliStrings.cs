using Certify.Checker.Stabilizer;
using Certify.Formats.Matrices;

namespace Certify.Formats.Stabilizers;

/// <summary>Makes a stabilizer code of Pauli strings that have been read.</summary>
internal static class PauliStrings
{
    public static FileEntry ToEntry(PauliBlock block)
    {
        var subject = ToCode(block.Qubits, block.Generators, block.Place);
        return new FileEntry(subject with { Notes = [.. block.Notes, .. subject.Notes] })
            .WithLogicals("list of logical operators", block.Logicals);
    }

    /// <summary>Refuses generators that anticommute, or whose written signs leave no state.</summary>
    public static CodeSubject ToCode(int qubits, IReadOnlyList<PauliText> strings, Func<int, string> place)
    {
        SignedPauli[] generators = [.. strings.Select(text => text.Operator)];
        var subject = MatrixCodes.FromGenerators(qubits, [.. generators.Select(generator => generator.Pauli)], place);
        if (Array.FindIndex(generators, generator => generator.Phase % 2 == 1) is >= 0 and int imaginary)
        {
            throw new InputException(
                $"{place(imaginary)} has an imaginary sign, so its square is -I and it stabilizes no state");
        }
        if (subject.Code is CssCode && generators.All(generator => generator.Phase == 0)
            || SignedPauli.Contradictions(qubits, generators).DefaultIfEmpty(-1).First() is not (>= 0 and int row))
        {
            return subject;
        }
        if (strings.Any(text => text.HasSign))
        {
            throw new InputException(
                $"{place(row)} is minus a product of other generators, so the group contains -I "
                    + "and stabilizes no state; change its sign");
        }
        return subject with
        {
            Notes =
            [
                $"{place(row)} is minus a product of other generators; as no signs are written, "
                    + "all were taken up to sign",
            ],
        };
    }
}
