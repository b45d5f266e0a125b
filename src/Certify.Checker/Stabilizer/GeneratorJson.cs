using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Checker.Stabilizer;

/// <summary>A list of generators in JSON: <c>hx</c> and <c>hz</c>, or <c>generators</c>.</summary>
internal static class GeneratorJson
{
    public static StabilizerCode Read(JsonField json, int n, bool isCss)
    {
        if (isCss)
        {
            return new CssCode(json["hx"].Matrix(n), json["hz"].Matrix(n));
        }
        var rows = json["generators"].Items.Select(item => item.Pauli(n).ToSymplectic(n));
        return new GeneralCode(SparseMatrix.FromRows(2 * n, rows));
    }

    public static Json ToJson(this StabilizerCode code) => code is CssCode css
        ? Json.Object(("hx", css.Hx), ("hz", css.Hz))
        : Json.Object(("generators", Json.Array(code.Generators, PauliJson.ToJson)));
}
