using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Families.Products;
using Certify.Recipes;

namespace Certify.Families.Stabilizer;

/// <summary>A recipe without arguments.</summary>
internal abstract class NamedCode(string name, Func<CodeSubject> build) : IRecipe
{
    public string Name => name;

    public string Example => name;

    public Subject Build(RecipeCall call, RecipeBuilder builder) => build();

    protected static CodeSubject Css(int n, int[][] hx, int[][] hz) =>
        new(new CssCode(SparseMatrix.FromRows(n, hx), SparseMatrix.FromRows(n, hz)));

    /// <summary>The first so many cyclic shifts of a support.</summary>
    protected static int[][] Shifts(int n, int count, int[] support) =>
        [.. Enumerable.Range(0, count).Select(shift => Support.Of(support.Select(qubit => (qubit + shift) % n)))];

    protected static CodeSubject Cyclic(CodeSubject subject) =>
        subject with { Symmetries = [Permutation.Of(subject.Code.Qubits, qubit => (qubit + 1) % subject.Code.Qubits)] };
}

internal sealed class Steane() : NamedCode("steane", () => Css(7, Hamming, Hamming))
{
    private static int[][] Hamming => [[0, 2, 4, 6], [1, 2, 5, 6], [3, 4, 5, 6]];
}

internal sealed class Shor() : NamedCode("shor", () => Css(
            9,
            [
                [0, 1, 2, 3, 4, 5],
                [3, 4, 5, 6, 7, 8],
            ],
            [
                [0, 1],
                [1, 2],
                [3, 4],
                [4, 5],
                [6, 7],
                [7, 8],
            ]));

/// <summary>Shifts of XZZXI.</summary>
internal sealed class FiveQubit()
    : NamedCode("five-qubit", () =>
        Cyclic(
            new(
                StabilizerCode.FromGenerators(
                    5,
                    [.. Shifts(5, 4, [0, 3]).Zip(Shifts(5, 4, [1, 2]), (x, z) => new Pauli(x, z))]))));

internal sealed class Golay() : NamedCode("golay", () => Cyclic(Css(23, Checks, Checks)))
{
    /// <summary>
    /// Shifts of (1 + x)(1 + x^2 + x^4 + x^5 + x^6 + x^10 + x^11), which span the even words of the Golay code.
    /// </summary>
    private static int[][] Checks => Shifts(23, 11, [0, 1, 2, 3, 4, 7, 10, 12]);
}

internal sealed class Gross()
    : NamedCode("gross", () => BicycleCode.Build(new(12, 6, 0), [(3, 0), (0, 1), (0, 2)], [(0, 3), (1, 0), (2, 0)]));

internal sealed class TwoGross()
    : NamedCode("two-gross", () =>
        BicycleCode.Build(new(12, 12, 0), [(3, 0), (0, 2), (0, 7)], [(0, 3), (1, 0), (2, 0)]));
