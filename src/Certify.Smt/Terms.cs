namespace Certify.Smt;

/// <summary>SMT-LIB terms. The standard's operators need two arguments; these take any number.</summary>
internal static class Terms
{
    public static string And(params IEnumerable<string> terms) => Apply("and", "true", terms);

    public static string Or(params IEnumerable<string> terms) => Apply("or", "false", terms);

    public static string Xor(params IEnumerable<string> terms) => Apply("xor", "false", terms);

    public static string Sum(params IEnumerable<string> terms) => Apply("+", "0", terms);

    public static string Not(string term) => $"(not {term})";

    public static string Integer(System.Numerics.BigInteger value) => value.Sign < 0 ? $"(- {-value})" : $"{value}";

    public static string Assert(string term) => $"(assert {term})\n";

    public static string Declare(string sort, params IEnumerable<string> names) =>
        string.Concat(names.Select(name => $"(declare-const {name} {sort})\n"));

    public static string Define(string name, string sort, string term) => $"(define-fun {name} () {sort} {term})\n";

    public static string Apply(string function, string unit, IEnumerable<string> terms) => terms.ToArray() switch
    {
        [] => unit,
        [string only] => only,
        var many => $"({function} {string.Join(' ', many)})",
    };
}
