using Certify.Checker.Amplitudes;
using Certify.Checker.Certificates;

namespace Certify.Smt.Amplitudes;

internal sealed class AmplitudeSmtEncoder : SmtEncoder<AmplitudeCertificate>
{
    private delegate IEnumerable<string> ConditionWriter(ElementSums sums, ProductTable table);

    public override void Encode(AmplitudeCertificate certificate, SmtScript script)
    {
        var code = certificate.Code;
        script.Comment(
            "Amplitudes are polynomials in z = exp(2 pi i / "
                + $"{code.Ring.Order}){string.Concat(code.Ring.Radicands.Select((radicand, index) => $", r{index} = sqrt({radicand})"))}."
        );
        script.Comment(
            "A matrix element is a signed sum of products p = conj(a) b, one for each basis state. "
                + "Each claim has two queries: the products");
        script.Comment(
            "are right up to multiples of polynomials that vanish at z and the roots; "
                + "and the sums are right, whatever the monomials m are.");
        Add(script, certificate, AmplitudeCertificate.OrthonormalClaim, (sums, _) => sums.KnillLaflamme(default, "1"));
        Add(script, certificate, AmplitudeCertificate.LowerClaim, (sums, _) =>
            Enumerable
                .Range(1, Math.Max(0, certificate.Distance.Lower - 1))
                .SelectMany(weight => PauliMask.OfWeight(code.Length, weight))
                .TakeWhile(_ => !sums.IsTooLarge)
                .SelectMany(pauli => sums.KnillLaflamme(pauli, code.Dimension == 1 ? "0" : null)));
        if (certificate.Distance.Upper != Bounds.Unbounded)
        {
            Add(script, certificate, AmplitudeCertificate.UpperClaim, (sums, table) =>
                certificate.Failure is { } failure ? Fails(certificate, failure, sums, table) : ["false"]);
        }
        if (certificate.Gate is PhaseAction phases)
        {
            script.Refute(
                Statement(certificate, AmplitudeCertificate.GateClaim),
                "ALL",
                Conditions.DefineResidue("residue", phases.Gate)
                    + Conditions.AnyFails(Conditions.InClasses("residue", code.Length, code.States, phases.Residues)));
            script.TakeAsGiven("the gate multiplies a string by the phase of its residue");
            script.Cover(AmplitudeCertificate.GateClaim);
        }
        else if (certificate.Gate is MatrixAction matrix)
        {
            Add(script, certificate, AmplitudeCertificate.GateClaim, (sums, table) =>
                Acts(code, matrix, table).TakeWhile(_ => !sums.IsTooLarge));
        }
    }

    private static string Statement(Certificate certificate, string id) =>
        certificate.ListClaims().First(claim => claim.Id == id).Statement;

    private static void Add(SmtScript script, AmplitudeCertificate certificate, string id, ConditionWriter write)
    {
        ProductTable table = new(certificate.Code.Ring);
        ElementSums sums = new(certificate.Code, table);
        string assertion = Conditions.AnyFails(write(sums, table));
        if (sums.IsTooLarge)
        {
            return;
        }
        script.Refute($"the products behind the claim {id} are right", "QF_NRA", table.Identities());
        script.Refute(Statement(certificate, id), "QF_LRA", table.Declarations() + assertion);
        script.TakeAsGiven("Certify's list of the operators, and of the signed products in each matrix element");
        script.TakeAsGiven("the polynomials that Certify gives for the roots vanish at them");
        script.Cover(id);
    }

    // The defect's value is only advice: the solver compares it with the sum, and multiplies it by the certificate's
    // inverse.
    private static IEnumerable<string> Fails(
        AmplitudeCertificate certificate,
        Failure failure,
        ElementSums sums,
        ProductTable table)
    {
        var (code, (pauli, row, column, inverse)) = (certificate.Code, failure);
        var phase = code.Ring.Zeta(pauli.YCount * (code.Ring.Order / 4));
        var value = phase.Conjugate() * code.Defect(row, pauli, column);
        string element = sums.Element(row, pauli, column);
        return
        [
            $"(<= 1 {Terms.Sum(pauli.Text(code.Length).Select(letter => letter == 'I' ? "0" : "1"))} "
                + $"{certificate.Distance.Upper}) ; the weight of {pauli.Text(code.Length)}",
            "(= "
                + $"{(row == column && code.Dimension > 1 ? $"(- {element} {sums.Element(0, pauli, 0)})" : element)} "
                + $"{table.Linear(value)})",
            $"(= {table.Product((inverse * phase).Conjugate(), value).Name} 1) ; so that is not zero",
        ];
    }

    private static IEnumerable<string> Acts(AmplitudeCode code, MatrixAction action, ProductTable table)
    {
        var (gate, matrix) = action;
        yield return $"(= {code.Ring.Order % gate.Modulus} 0)";
        foreach (var (column, kets) in code.States.Index())
        {
            var image = kets.ToDictionary(
                ket => ket.Key,
                ket =>
                    table
                        .Product(code.Ring.Zeta(-gate.Residue(ket.Key) * (code.Ring.Order / gate.Modulus)), ket.Value)
                        .Value);
            foreach (var (row, bras) in code.States.Index())
            {
                string element = Terms.Sum(
                    bras.Where(bra => image.ContainsKey(bra.Key))
                        .Select(bra => table.Product(bra.Value, image[bra.Key]).Name));
                yield return $"(= {element} {table.Linear(matrix[row][column])}) ; <{row}|U|{column}>";
            }
            yield return $"(= {Terms.Sum(matrix.Select(row => table.Product(row[column], row[column]).Name))} 1) ; "
                + $"U|{column}> lies in the code";
        }
    }
}
