using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;

namespace Certify.Checker.Amplitudes;

/// <summary>What a transversal diagonal gate does to the logical states.</summary>
internal abstract record GateAction(DiagonalGate Gate)
{
    public abstract string Description { get; }

    public static GateAction Read(JsonField json, AmplitudeCode code)
    {
        int modulus = json["m"].Integer(1, DiagonalGate.MaxModulus);
        DiagonalGate gate = new(modulus, Residues(json["w"], code.Length));
        if (json.Optional("matrix") is not { } matrix)
        {
            return new PhaseAction(gate, Residues(json["s"], code.Dimension));
        }
        if (json.Optional("s") is not null)
        {
            throw json.Error("must not have both \"s\" and \"matrix\"");
        }
        if (code.Ring.Order % modulus != 0)
        {
            throw json["m"].Error("must divide the subject's \"zeta\"");
        }
        return new MatrixAction(
            gate,
            Sized(matrix, row => Sized(row, entry => entry.Number(code.Ring), code.Dimension), code.Dimension));

        int[] Residues(JsonField list, int count) => Sized(list, entry => entry.Integer(0, modulus - 1), count);
    }

    public abstract Json ToJson();

    private static T[] Sized<T>(JsonField list, Func<JsonField, T> read, int count) =>
        list.Items.Count() == count ? [.. list.Items.Select(read)] : throw list.Error($"must have {count} entries");
}

/// <summary>
/// Every basis state in logical state j has residue Residues[j], so the gate multiplies it by zeta(m) to that power.
/// </summary>
internal sealed record PhaseAction(DiagonalGate Gate, int[] Residues) : GateAction(Gate)
{
    public override string Description => $"diag({string.Join(", ", Residues.Select(Phase))})";

    public override Json ToJson() => Json.Object(("m", Gate.Modulus), ("w", Gate.Weights), ("s", Residues));

    private string Phase(int residue) => 4L * residue % Gate.Modulus != 0 ? $"zeta({Gate.Modulus})^{residue}"
        : (4L * residue / Gate.Modulus) switch { 0 => "1", 1 => "i", 2 => "-1", _ => "-i" };
}

/// <summary>
/// The gate maps state k to the sum over j of Matrix[j][k] times state j. The modulus divides the order of the code's
/// ring.
/// </summary>
internal sealed record MatrixAction(DiagonalGate Gate, ExactNumber[][] Matrix) : GateAction(Gate)
{
    public override string Description =>
        $"[{string.Join(", ", Matrix.Select(row => $"[{string.Join<ExactNumber>(", ", row)}]"))}]";

    public override Json ToJson() =>
        Json.Object(
            ("m", Gate.Modulus),
            ("w", Gate.Weights),
            ("matrix", Json.Array(Matrix, row => Json.Array(row, entry => entry.ToString()))));
}
