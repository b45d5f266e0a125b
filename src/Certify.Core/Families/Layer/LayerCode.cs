using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Layer;
using Certify.Checker.Stabilizer;

namespace Certify.Families.Layer;

/// <summary>
/// A layer code following Yuan and Baspin (arXiv:2605.18961), with reconstructed details, and what it was built from.
/// </summary>
internal sealed record LayerCode(CodeSubject Input, LayerStack Stack, CssCode Code) : IConstruction
{
    public Layout Layout => Stack.Layout;

    /// <summary>How many layer constructions lie between this code and one that is not a layer code.</summary>
    public int Depth => 1 + (Input.Origin is LayerCode inner ? inner.Depth : 0);

    /// <summary>What the subject was built from; null if it is not a layer code.</summary>
    public static LayerCode? Behind(Subject subject) =>
        subject is CodeSubject { Origin: LayerCode layer } built && layer.Code == built.Code ? layer : null;

    /// <summary>The layout must be that of the input's code.</summary>
    public static LayerCode Build(CodeSubject input, Layout layout)
    {
        LayerStack stack = new(layout);
        return new(input, stack, new(Checks(Sector.X), Checks(Sector.Z)));

        SparseMatrix Checks(Sector sector) =>
            Wiring.Checks(stack, sector, Wiring.Gluing(stack, sector).Concat(Wiring.Defects(stack, sector)));
    }

    public Placement Placement() => new(Axes(Stack.Qubits), Axes(Stack.Checks(Sector.X)), Axes(Stack.Checks(Sector.Z)));

    public CodeSubject ToSubject() => new(Code) { Origin = this };

    private int[][] Axes(Cells cells) =>
        [
            .. Enumerable
                .Range(0, Layout.Dimension)
                .Select(axis => cells.Sites.Select(site => Stack.Lattice.Coordinate(site, axis)).ToArray()),
        ];
}
