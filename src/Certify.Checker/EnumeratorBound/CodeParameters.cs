using System.Numerics;
using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;

namespace Certify.Checker.EnumeratorBound;

/// <summary>
/// Any code of this dimension on this many qubits with at least this distance. For one state, the distance is the pure
/// distance.
/// </summary>
internal sealed record CodeParameters(int Qubits, BigInteger Dimension, int Distance) : Subject
{
    public const string ParametersKind = "code-parameters";
    public const int MaxQubits = 100;

    public override string Kind => ParametersKind;

    public string Notation => $"(({Qubits},{Dimension},{Distance}))";

    public string Description => $"{(Dimension.IsOne ? "pure " : "")}{Notation} code";

    public static CodeParameters Read(JsonField json) =>
        Subject.Labelled(
            new CodeParameters(
                json["n"].Integer(1, MaxQubits),
                json["K"].WholeNumber() is { Sign: > 0 } dimension
                    ? dimension
                    : throw json["K"].Error("must be a positive whole number"),
                json["d"].Integer(1)),
            json);

    public override Json Content() => Json.Object(("n", Qubits), ("K", Dimension.ToString()), ("d", Distance));
}
