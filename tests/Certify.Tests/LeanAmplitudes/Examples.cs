using Certify.Checker.Algebra.Polynomials;
using Certify.Checker.Certificates;
using Certify.Checker.Polynomials;
using Certify.Checker.Sslp;
using Certify.Families.EnumeratorBound;
using Certify.Families.Sslp;
using Certify.Tests.NoGo;
using Certify.Tests.Polynomials;
using Fractions;
using static Certify.Tests.Amplitudes.States;

namespace Certify.Tests.LeanAmplitudes;

/// <summary>True certificates of every kind that has amplitudes or polynomials in it.</summary>
internal static class Examples
{
    private static readonly Polynomial X = Polynomial.Variable(0), Y = Polynomial.Variable(1), One = Polynomial.One;

    public static Dictionary<string, Func<Certificate>> Makers { get; } = new()
    {
        ["transversal-t"] = () => new SslpCodeCertificate(
            SslpRecipe.SubjectOf(SslpRefuterTests.Complementary("1222233")), null, Proved(Committed("transversal-t/w1222233"), "m=8,w=[1,2,2,2,2,3,3]")),
        ["phases"] = () => Proved(FourQubits, "S"),
        ["matrix"] = () => Proved(Mixed, "T,I"),
        ["pure"] = () => Proved("sqrt(1/2)|00> + i*sqrt(1/2)|11>"),
        ["fifth-roots"] = () => Proved("sqrt(1/2)|0000> + zeta(5)*sqrt(1/2)|1111>\nzeta(5)^2*sqrt(1/2)|0011> + sqrt(1/2)|1100>"),
        ["twelfth-roots"] = () => Proved("sqrt(3)/2|00> + zeta(3)/2|11>\n|01>"),
        ["mirrored"] = () => new SslpCodeCertificate(
            SslpRecipe.SubjectOf(new(4, [1, 1, 1, 1, 1, 1], [0, 2], Complementary: true)),
            new([Even(0b000000, 0b001111, 0b110011, 0b111100), Even(0b111111, 0b110000, 0b001100, 0b000011)]),
            null),
        ["rational-amplitudes"] = () => Decided(new(4, [1, 1, 1, 1, 2], [0, 2], Complementary: true)),
        ["probabilities-and-amplitudes"] = () => new SslpProver().Prove(SslpRecipe.SubjectOf(OrderSeven), new()),
        ["catalogue"] = () => Catalogue(Small, OrderSeven),
        ["farkas"] = () => Decided(new(3, [1, 1], [0, 2])),
        ["farkas-three"] = () => Decided(Small with { Distance = 3 }),
        ["empty-class"] = () => Decided(new(4, [2, 2], [0, 1])),
        ["no-go"] = () => SslpRefuterTests.Refuted(SslpRefuterTests.Complementary("1133555")),
        ["no-go-without-ansatz"] = () => SslpRefuterTests.Refuted(Small with { Distance = 3 }),
        ["enumerator"] = () => EnumeratorProgram.TryRefute(new(4, 2, 3))!,
        ["enumerator-pure"] = () => EnumeratorProgram.TryRefute(new(4, 1, 3))!,
        ["enumerator-shadow"] = () => EnumeratorProgram.TryRefute(new(7, 2, 4))!,
        ["unsolvable"] = () => Systems.Refuted(Systems.DiscAndHalfPlane),
        ["unsolvable-strict"] = () => Systems.Refuted("(> x (/ y 3)) (>= (/ y 3) x)"),
        ["point"] = () => new SolvedSystemCertificate(Systems.Of("(= (* x x) (/ 4 9)) (< y x 0) (>= z 0)"), [new Fraction(-2, 3), -1, 0]),
        ["algebraic-point"] = () => new AlgebraicPointCertificate(
            Systems.Of("(= (* x x) 2) (= (* 3 y y y) 1) (= z (* x y)) (< (* z y) (- 0.5)) (>= (* x x) 2) (>= 1 y)"),
            [new(X * X - 2 * One, new(7, 5), new(3, 2)), new(One - 3 * (Y * Y * Y), new(2, 3), new(7, 10))],
            [-X, Y, -(X * Y)]),
    };

    private static Dictionary<long, Fraction> Even(params long[] strings) => strings.ToDictionary(bits => bits, _ => new Fraction(1, strings.Length));
}
