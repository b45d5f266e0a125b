using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Polynomials;
using Fractions;

namespace Certify.Smt.Polynomials;

/// <summary>
/// SMT-LIB terms of sort Real. Variable k is called vk, so no name from a user's file reaches a solver.
/// </summary>
internal static class RealTerms
{
    public const string Logic = "QF_NRA";

    public static string Number(Fraction value) =>
        value.Denominator.IsOne
            ? Terms.Integer(value.Numerator)
            : $"(/ {Terms.Integer(value.Numerator)} {value.Denominator})";

    public static string Product(params IEnumerable<string> factors) =>
        Terms.Apply("*", "1", factors.Where(factor => factor != "1"));

    public static string Of(Polynomial polynomial, string prefix = "v") => Terms.Sum(polynomial.Terms.Select(term =>
        Product([Number(term.Coefficient), .. term.Monomial.Variables.Select(variable => $"{prefix}{variable}")])));

    public static string Holds(string term, Relation relation) =>
        $"({relation switch { Relation.Zero => "=", Relation.NonNegative => ">=", _ => ">" }} {term} 0)";

    public static string Of(Constraint constraint) => Holds(Of(constraint.Polynomial), constraint.Relation);

    public static string DeclareVariablesOf(IEnumerable<Polynomial> polynomials, string prefix = "v") =>
        Terms.Declare(
            "Real",
            polynomials
                .SelectMany(polynomial => polynomial.Variables)
                .Distinct()
                .Order()
                .Select(variable => $"{prefix}{variable}"));
}
