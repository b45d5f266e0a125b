using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Checker.Stabilizer;

/// <summary>A stabilizer code, with what its construction knows about it. The hints are untrusted: a false one is dropped.</summary>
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
    public object? Origin { get; init; }

    public override string Kind => Code is CssCode ? CssKind : GeneralKind;

    public static CodeSubject Read(JsonField json)
    {
        int n = json["n"].Integer(1, StabilizerCode.MaxQubits);
        StabilizerCode code = json["kind"].Text() == CssKind
            ? new CssCode(json["hx"].Matrix(n), json["hz"].Matrix(n))
            : new GeneralCode(SparseMatrix.FromRows(2 * n, json["generators"].Items.Select(item => item.Pauli(n).ToSymplectic(n))));
        return Subject.Labelled(new CodeSubject(code), json);
    }

    public override Json Content() => Code is CssCode css
        ? Json.Object(("n", css.Qubits), ("hx", css.Hx), ("hz", css.Hz))
        : Json.Object(("n", Code.Qubits), ("generators", Json.Array(Code.Generators, PauliJson.ToJson)));
}
