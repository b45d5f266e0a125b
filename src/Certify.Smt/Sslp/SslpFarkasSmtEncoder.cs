using System.Numerics;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Amplitudes;
using Certify.Checker.Sslp;
using Certify.Smt.Amplitudes;

namespace Certify.Smt.Sslp;

/// <summary>
/// The solver ranges over all strings itself, so it does not depend on anyone's list of a residue class.
/// </summary>
internal sealed class SslpFarkasSmtEncoder : SmtEncoder<SslpFarkasCertificate>
{
    public override void Encode(SslpFarkasCertificate certificate, SmtScript script)
    {
        var parameters = certificate.Sslp.Parameters;
        var terms = certificate.Terms;
        string[] Qubits(long mask) =>
            [
                .. Enumerable
                    .Range(0, parameters.Length)
                    .Where(qubit => (mask & BitString.Of(qubit, parameters.Length)) != 0)
                    .Select(qubit => $"x{qubit + 1}"),
            ];
        string Total(IEnumerable<FarkasTerm> some) => Terms.Sum(some.Select(term => Terms.Integer(term.Multiplier)));

        script.Comment(
            "The sum of multiplier * <state|Z...|state> would be negative in a code, by the first query, "
                + "and cannot be, by the others.");
        script.Refute(
            "the multipliers of each light Z operator cancel, and those of the norms have a negative sum",
            "QF_LIA",
            Conditions.AnyFails([
                $"(< {Total(terms.Where(term => term.Z == 0))} 0)",
                .. terms
                    .Select(term => term.State)
                    .Distinct()
                    .Select(state => $"(<= 0 {Terms.Integer(state)} {parameters.Dimension - 1})"),
                .. terms
                    .Where(term => term.Z != 0)
                    .GroupBy(term => term.Z)
                    .Select(same =>
                        $"(and (= {Total(same)} 0) (< {BitString.Weight(same.Key)} {parameters.Distance})) ; "
                        + $"{new PauliMask(0, same.Key).Name(parameters.Length)}"),
            ]));
        foreach (var (state, residue) in parameters.Residues.Index())
        {
            // Wide enough that no sum wraps around.
            var own = terms.Where(term => term.State == state).ToList();
            int width =
                1
                + (int)
                    own.Aggregate(new BigInteger(parameters.Weights.Sum() + parameters.Modulus), (sum, term) =>
                            sum + BigInteger.Abs(term.Multiplier))
                        .GetBitLength();
            string Word(BigInteger value) =>
                value.Sign < 0 ? $"(bvneg (_ bv{-value} {width}))" : $"(_ bv{value} {width})";
            string Sum(IEnumerable<string> words) => Terms.Apply("bvadd", Word(0), words);
            script.Refute(
                $"the operators of state {state} add up to at least 0 on every string x of its class",
                "QF_BV",
                Terms.Declare("Bool", Qubits(BitString.AllOnes(parameters.Length)))
                    + Terms.Assert(
                        "(= (bvurem "
                            + $"{Sum(parameters.Weights.Select((weight, qubit) => $"(ite x{qubit + 1} {Word(weight)} {Word(0)})"))} "
                            + $"{Word(parameters.Modulus)}) {Word(residue)})")
                    + Terms.Assert(
                        "(bvslt "
                            + $"{Sum(own.Select(term => $"(ite {Terms.Xor(Qubits(term.Z))} {Word(-term.Multiplier)} {Word(term.Multiplier)})"))} "
                            + $"{Word(0)})"));
        }

        script.TakeAsGiven("in a code the first sum would be a mean of the others, and so could not be negative");
        script.Cover(SslpFarkasCertificate.ImpossibleClaim);
    }
}
