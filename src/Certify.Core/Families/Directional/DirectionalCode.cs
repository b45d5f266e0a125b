using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Planar;
using Certify.Checker.Directional;
using Certify.Checker.Stabilizer;

namespace Certify.Families.Directional;

/// <summary>
/// A word on a torus with a layout. Sites with x + y even are data qubits and the others ancillas; both are numbered
/// row by row from y = 0. An ancilla checks the sum modulo 2 of the sites at its offsets.
/// </summary>
internal sealed record DirectionalCode(Word Word, GridLattice Torus, Layout Layout) : IConstruction
{
    public int Qubits => Torus.Index!.Value / 2;

    public bool LayoutFitsTorus => Torus.Basis.All(Layout.IsKeptBy);

    /// <summary>Whether all ancillas can run the word in step. This implies that the checks commute.</summary>
    public bool MeetsSchedule => OddDifferences.ForSchedule(Word, Torus).Admit(Layout);

    public string Recipe => $"directional(word={Word}, torus={Torus.Width}x{Torus.Height}"
        + (Torus.Twist == 0 ? "" : $", twist={Torus.Twist}") + (Layout == Layout.Row ? ")" : $", {Layout.Arguments})");

    public string Name =>
        FileStem.Of(
            $"directional-{Word}-{Torus}{(Layout == Layout.Row ? "" : Layout.Arguments["layout".Length..].Replace('=', '-'))}"
        );

    public int QubitAt(GridVector site) => Torus.CosetOf(site) / 2;

    /// <summary>The checks need not commute.</summary>
    public CssCode Checks()
    {
        var offsets = Word.Offsets();
        var ancillas = Torus.Cosets.Where(site => !site.HasEvenSum).ToLookup(Layout.IsX);
        return new(Rows(ancillas[true]), Rows(ancillas[false]));

        SparseMatrix Rows(IEnumerable<GridVector> sites) =>
            SparseMatrix.FromRows(Qubits, sites.Select(ancilla => offsets.Select(offset => QubitAt(ancilla + offset))));
    }

    public CodeSubject ToSubject() => new(Checks())
    {
        Name = Name,
        Recipe = Recipe,
        Symmetries = [.. Layout.Symmetries().Basis.Where(shift => !Torus.Contains(shift)).Select(Translation)],
        Duality = Layout.Exchange() is { } exchange ? Translation(exchange) : null,
        Origin = this,
    };

    private int[] Translation(GridVector shift) =>
        [.. Torus.Cosets.Where(site => site.HasEvenSum).Select(site => QubitAt(site + shift))];
}
