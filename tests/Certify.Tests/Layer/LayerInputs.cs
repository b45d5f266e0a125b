using Certify.Algebra;
using Certify.Checker.Stabilizer;
using Certify.Families.Layer;
using Certify.Families.Stabilizer;
using Certify.Proving;
using Certify.Tests.Harness;

namespace Certify.Tests.Layer;

/// <summary>The inputs of the reference figures, inputs at the edges of what is allowed, and seeded random ones.</summary>
internal static class LayerInputs
{
    public static CssCode Named(string name) => name switch
    {
        "422" => Proofs.Css(4, [[0, 1, 2, 3]], [[0, 1, 2, 3]]),
        "surface 3" => Proofs.Css(9, [[0, 1, 3, 4], [4, 5, 7, 8], [1, 2], [6, 7]], [[1, 2, 4, 5], [3, 4, 6, 7], [0, 3], [5, 8]]),
        "random 14" => Proofs.Css(
            14,
            [[2, 5, 7, 11], [1, 4, 5, 6, 8, 13], [1, 8, 10, 11, 12, 13], [0, 6, 8, 9], [0, 2, 4, 6, 12, 13], [3, 9, 10, 11]],
            [[5, 7, 8, 9, 10], [3, 4, 5, 11, 12], [0, 2, 4, 5, 8, 13], [2, 4, 6, 9, 11, 12], [1, 3, 8, 9], [3, 4, 7, 11, 13]]),
        "pair" => Proofs.Css(2, [], [[0, 1]]),
        "ring" => Proofs.Css(3, [], [[0, 1], [1, 2], [0, 2]]),
        "ring and a bare qubit" => Proofs.Css(4, [], [[0, 1], [1, 2], [0, 2]]),
        "checks of weight 1" => Proofs.Css(4, [[0], [2, 3]], [[1]]),
        "repeated checks" => Proofs.Css(4, [[0, 1, 2, 3], [0, 1, 2, 3]], [[0, 1], [0, 1], [2, 3]]),
        "no checks" => Proofs.Css(3, [], []),
        "one qubit" => Proofs.Css(1, [[0], [0]], []),
        _ => (CssCode)Proofs.Build(name).Code,
    };

    public static Layout LayoutOf(string name, int dimension, int side = 1) => Layout.Of(Named(name), dimension, side);

    public static LayerCode Build(string name, int dimension, int side = 1) => Build(LayoutOf(name, dimension, side));

    public static LayerCode Build(Layout layout) => LayerCode.Build(new(layout.Input), layout);

    /// <summary>A random code, placed at random on a grid that may be larger than it needs, so that checks share colours.</summary>
    public static Layout Random(ulong seed)
    {
        SeededRandom random = new(seed);
        var input = Layout.WithoutEmptyChecks((CssCode)RandomCodes.Of(seed, 4 + random.Next(5), css: true));
        var smallest = Grid.Smallest(1 + (int)(seed % 3), input.Qubits);
        var grid = smallest with { Length = smallest.Length + random.Next(3) };
        int[] positions = [.. random.NextPermutation(grid.Size >> grid.Axes).Take(input.Qubits).Select(grid.Vertex)];
        return new(input, Routing.Of(input, grid, positions), 1 + random.Next(3));
    }

    /// <summary>What the input's certificate carries over, with no search of the output.</summary>
    public static CodeCertificate Carried(this LayerCode code, bool barrier = false) => Proofs.Of(code.ToSubject(), new ProverOptions { NodeBudget = 0 }.WithBarrier(barrier));

    public static int KByElimination(CssCode code) => code.Qubits - Elimination.Of(code.Hx).Span.Rank - Elimination.Of(code.Hz).Span.Rank;
}
