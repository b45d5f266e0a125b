using Certify.Checker.Certificates;

namespace Certify.Checker.Distance;

/// <summary>An operator in JSON: the qubits of its X part and of its Z part.</summary>
internal static class PauliJson
{
    public static Json ToJson(this Pauli pauli) => Json.Object(("x", pauli.X), ("z", pauli.Z));

    public static Pauli Pauli(this JsonField json, int qubits) =>
        new(json["x"].Support(qubits), json["z"].Support(qubits));
}
