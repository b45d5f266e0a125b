using Certify.Tests.Harness;

namespace Certify.Tests.Auditing;

public class PolynomialTests
{
    [Theory]
    [InlineData(5, "(1+x)(1+y)", "1+x+y+xy")]
    [InlineData(5, "x^2(1+y)*y^{-1}", "x^2y^4+x^2")]
    [InlineData(5, "(1+x+y)^2", "1+x^2+y^2")]
    [InlineData(5, "[1+(xy^2)^-1]^3", "1+x^-1y^-2+x^-2y^-4+x^-3y^-6")]
    [InlineData(5, "I+z+z^3", "1+xy+x^3y^3")]
    [InlineData(5, "x³y + x⁻¹y¹²", "x^3*y+x^6*y^2")]
    [InlineData(5, "[(0,0), (1,2), (-1,3)]", "1+xy^2+x^6y^3")]
    [InlineData(5, "[[3,0],[0,1]]", "x^3+y")]
    [InlineData(1, "[0, 1, 3]", "1+x+x^3")]
    [InlineData(1, "{0,12}", "1+x^5")]
    [InlineData(1, "(0,3)", "1+x^3")]
    [InlineData(1, "0 1 3", "1+x+x^3")]
    [InlineData(1, "[1]", "x")]
    [InlineData(1, "(1)", "1")]
    public void Spellings(int m, string written, string plain) => Assert.Equal(Checks(m, plain), Checks(m, written));

    [Theory]
    [InlineData(5, "[3,1,2]", "which exponents are of x")]
    [InlineData(1, "[1,0,1,1]", "not coefficients")]
    [InlineData(5, "(1+x)^-1", "negative power")]
    [InlineData(5, "(1+x+y)^999999999", "limit")]
    [InlineData(5, "((x^999999999)^999999999)^999999999", "limit")]
    [InlineData(5, "1+x-1", "cannot read 'x-1'")]
    [InlineData(5, "x^{2}1", "cannot read")]
    [InlineData(5, "x^2 1", "cannot read")]
    [InlineData(5, "x^1234567891", "cannot read")]
    [InlineData(5, "(1+x]", "cannot read")]
    [InlineData(5, "2x", "cannot read")]
    [InlineData(5, "x*", "cannot read")]
    [InlineData(5, "1++x", "cannot read")]
    [InlineData(1, "10", "cannot read")]
    public void Refusals(int m, string written, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Checks(m, written)).Message);

    private static string Checks(int m, string polynomial) =>
        Proofs.Build($"bicycle(l=7, m={m}, a={polynomial}, b=1+x)").Content().ToString();
}
