using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Checker.Stabilizer;

/// <summary>What a family knows about how it built a code. The checker never looks inside.</summary>
internal interface IConstruction;

/// <summary>
/// A stabilizer code, with what its construction knows about it. The hints are untrusted: a false one is dropped.
/// </summary>
internal sealed record CodeSubject(StabilizerCode Code) : Subject
{
    public const string CssKind = "css";
    public const string GeneralKind = "stabilizer";

    /// <summary>Permutations of the qubits that keep the stabilizer group.</summary>
    public IReadOnlyList<int[]> Symmetries { get; init; } = [];

    /// <summary>A permutation of the qubits that exchanges the X checks with the Z checks.</summary>
    public int[]? Duality { get; init; }

    /// <summary>Operators that are likely to be light logicals.</summary>
    public IReadOnlyList<Pauli> LikelyLogicals { get; init; } = [];

    /// <summary>The construction's own data, for the recipes, provers and exports that know its type.</summary>
    public IConstruction? Origin { get; init; }

    public override string Kind => Code is CssCode ? CssKind : GeneralKind;

    public static CodeSubject Read(JsonField json)
    {
        int n = json["n"].Integer(1, StabilizerCode.MaxQubits);
        return Labelled(new CodeSubject(GeneratorJson.Read(json, n, json["kind"].Text() == CssKind)), json);
    }

    public override Json Content() => Json.Object([("n", Code.Qubits), .. Code.ToJson().Members]);
}
