using Certify.Smt;
using Certify.Tests.Harness;

namespace Certify.Tests.Distance;

public class LongVectorTests
{
    [SkippableTheory]
    [InlineData("z3")]
    [InlineData("cvc5")]
    public void A_long_vector_is_written_by_its_ones(string solver)
    {
        var program = Solvers.Program(solver);

        // A length of 2001 is rounded up to 2004 bits.
        int[][] supports = [[], [0], [2000], [0, 1, 2], [5, 700, 1999, 2000]];
        Assert.All(supports, support =>
        {
            string literal = BitVectors.Literal(support, 2001);
            string binary = string.Concat(Enumerable.Range(0, 2004).Reverse().Select(position => support.Contains(position) ? '1' : '0'));
            Assert.InRange(literal.Length, 1, 100);
            SmtQuery differs = new("It is that number.", BitVectors.Logic, $"(assert (distinct {literal} #b{binary}))");
            Assert.Null(program.Objection([differs], 1, default));
        });
    }
}
