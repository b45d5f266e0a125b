using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Certificates;
using Certify.Checker.Polynomials;
using Certify.Formats;
using Fractions;

namespace Certify.Tests.Polynomials;

/// <summary>Each forgery claims something false, and breaks just one rule.</summary>
public sealed class SystemForgeryTests
{
    private static readonly Polynomial X = Polynomial.Variable(0), One = Polynomial.One;
    private static readonly Fraction Tiny = Fraction.Pow(10, -30);
    private static readonly Step Nothing = new(Polynomial.Zero, []);
    private static readonly RealRoot RootOfTwo = new(X * X - 2 * One, 1, 2);

    internal static readonly Dictionary<string, Func<Certificate>> Makers = new()
    {
        ["a step that is no sum of multiples"] = () => Forged("(= x 0)", [new(One, [new(0, One)])], new(1, [], [])),
        ["a step off by 10^-30"] = () => Forged("(= x 0) (= x 0)", [new(Tiny * One, [new(0, One), new(1, -One)])], new(Tiny, [], [])),
        ["a step that rests on itself"] = () => Forged("(= x 0)", [new(One, [new(1, One)])], new(1, [], [])),
        ["a step that rests on a later one"] = () => Forged("(= x 0)", [new(One, [new(2, One)]), new(One, [new(1, One)])], new(1, [], [])),
        ["an inequality as a premise"] = () => Forged("(>= 1 0)", [new(One, [new(0, One)])], new(1, [], [])),
        ["no step"] = () => Forged("(= x 0)", [], new(1, [], [])),
        ["a last step that is not the contradiction"] = () => Forged("(= x 0)", [new(X, [new(0, One)])], new(1, [], [])),
        ["a constant of zero"] = () => Forged("(= x 0)", [new(X * X, [new(0, X)])], new(0, [], [new(1, X, [])])),
        ["a negative constant"] = () => Forged("(= (* x x) 1)", [new(X * X - One, [new(0, One)])], new(-1, [], [new(1, X, [])])),
        ["a negative weight"] = () => Forged("(= (* x x) 1)", [new(One - X * X, [new(0, -One)])], new(1, [], [new(-1, X, [])])),
        ["a weak inequality taken as strict"] = () => Forged("(>= x 0) (<= x 0)", [Nothing], new(1, [0], [new(1, One, [1])])),
        ["an equation taken as strict"] = () => Forged("(= x 0)", [new(X, [new(0, One)])], new(1, [0], [])),
        ["a factor that is no hypothesis"] = () => Forged("(> x 0)", [Nothing], new(1, [1], [])),
        ["a negative factor number"] = () => Forged("(> x 0)", [Nothing], new(1, [0], [new(1, One, [-1])])),
        ["a point off by 10^-30"] = () => new SolvedSystemCertificate(Systems.Of("(= (* x x) 4)"), [2 + Tiny, 0, 0]),
        ["a point on a strict boundary"] = () => new SolvedSystemCertificate(Systems.Of("(> x y)"), [1, 1, 0]),
        ["a point just outside a weak boundary"] = () => new SolvedSystemCertificate(Systems.Of("(>= x 0)"), [-Tiny, 0, 0]),
        ["a point with too few values"] = () => new SolvedSystemCertificate(Systems.Of("(> z 0)"), [1]),
        ["a root that does not exist"] = () => Algebraic("(= (* x x) -1)", new(X * X + One, 0, 2)),
        ["a root outside its bounds"] = () => Algebraic("(= (* x x) 2) (> x 2)", RootOfTwo with { Lower = 3, Upper = 4 }),
        ["a root with its bounds exchanged"] = () => Algebraic("(= (* x x) 2)", RootOfTwo with { Lower = 2, Upper = 1 }),
        ["a root in another variable"] = () => Algebraic("(= x x)", RootOfTwo with { Polynomial = Polynomial.Variable(1) }),
        ["a root that misses the equation"] = () => Algebraic("(= (* x x) 1)", RootOfTwo),
        ["a root that misses the inequality"] = () => Algebraic("(= (* x x) 2) (<= 0 x 1.4)", RootOfTwo),
        ["a root on a strict boundary"] = () => Algebraic("(> (* x x) 2)", RootOfTwo),
    };

    [Theory]
    [InlineData("\"impossible\"", "\"possible\"", "$.claims")]
    [InlineData("\"impossible\"", "\"impossible\", \"d\": 9", "$.claims")]
    [InlineData("\"c\": \"-1\"", "\"c\": \"1/0\"", ".c must be a rational")]
    [InlineData("\"v\": [1]", "\"v\": [3]", "each below 3")]
    [InlineData("\">=0\"", "\"<0\"", ".relation must be")]
    [InlineData("\"y\"", "\"x\"", "different names")]
    public void A_malformed_field_is_named(string old, string replacement, string message)
    {
        string text = Systems.Refuted(Systems.DiscAndHalfPlane).ToJson().ToString().Replace(old, replacement, StringComparison.Ordinal);

        Assert.Contains(message, Assert.Throws<MalformedCertificateException>(() => CertificateFile.Parse(text)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_product_that_would_never_finish_is_rejected() => Assert.Contains(
        "beyond the limits", Systems.Checked(Forged("(> x 0)", [Nothing], new(1, new int[100_000], []))).Reason, StringComparison.Ordinal);

    private static UnsolvableSystemCertificate Forged(string formulas, Step[] steps, Contradiction end) => new(Systems.Of(formulas), new(steps, end));

    private static AlgebraicPointCertificate Algebraic(string formulas, RealRoot root) => new(Systems.Of(formulas), [root], [X, One, One]);
}
