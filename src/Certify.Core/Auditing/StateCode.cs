using Certify.Checker.Algebra;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;

namespace Certify.Auditing;

/// <summary>
/// Tables give the least weight of a stabilizer as the d of a code with k = 0. This makes it the dX of a CSS code.
/// </summary>
internal static class StateCode
{
    /// <summary>
    /// Each qubit becomes three, for its X, Z and Y. The Z checks say that a product of letters commutes with
    /// the generators, which for k = 0 makes it a stabilizer; the X checks are the products XZY, the identity.
    /// </summary>
    public static CodeSubject Of(CodeSubject state)
    {
        int n = state.Code.Qubits;
        var triples = Enumerable.Range(0, n).Select(int[] (qubit) => [qubit, n + qubit, 2 * n + qubit]);
        var checks = new DistanceProblem(Sector.Pauli, state.Code.Symplectic, state.Code.Symplectic).Checks;
        return new(new CssCode(SparseMatrix.FromRows(3 * n, triples), checks)) { Name = $"{state.Name}-stabilizers" };
    }
}
