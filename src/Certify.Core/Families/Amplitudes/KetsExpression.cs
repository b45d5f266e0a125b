using System.Numerics;
using Certify.Algebra;
using Certify.Checker.Algebra.Numbers;
using Fractions;

namespace Certify.Families.Amplitudes;

/// <summary>
/// A parsed number or sum of kets. It is evaluated later, when the whole file has shown which field is needed.
/// </summary>
/// <param name="Position">Where it starts in its line.</param>
/// <param name="HasKets">If not, its value has the one key <see cref="NumberKey"/>.</param>
/// <param name="Evaluate">Gives the amplitudes by basis state.</param>
internal sealed record KetsExpression(
    int Position,
    bool HasKets,
    Func<KetsArithmetic, Dictionary<long, ExactNumber>> Evaluate)
{
    public const long NumberKey = -1;

    public static KetsExpression Number(int position, Func<KetsArithmetic, ExactNumber> evaluate) =>
        new(position, false, arithmetic => new() { [NumberKey] = evaluate(arithmetic) });

    public ExactNumber Value(KetsArithmetic arithmetic) => Evaluate(arithmetic)[NumberKey];
}

/// <summary>
/// Arithmetic in one ring, with limits that keep a short file from describing an enormous number. It throws
/// <see cref="ArithmeticException"/> with the cause.
/// </summary>
internal sealed class KetsArithmetic(NumberRing ring)
{
    public const int MaxDigits = 5000, MaxTerms = 1024;
    private const int MaxBits = MaxDigits * 10 / 3;

    private readonly Dictionary<Fraction, ExactNumber> roots = [];
    private readonly Dictionary<ExactNumber, ExactNumber> inverses = [];

    public NumberRing Ring => ring;

    public static ExactNumber Limited(ExactNumber number)
    {
        if (number.Terms.Length > MaxTerms)
        {
            throw new ArithmeticException($"this number has more than the limit of {MaxTerms} terms");
        }
        if (number.Denominator.GetBitLength() > MaxBits
            || number.Terms.Any(term => term.Coefficient.GetBitLength() > MaxBits))
        {
            throw new ArithmeticException($"this number has more than the limit of {MaxDigits} digits");
        }
        return number;
    }

    public ExactNumber Sqrt(Fraction square) =>
        roots.TryGetValue(square, out var root) ? root : roots[square] = Limited(ring.Sqrt(square));

    public ExactNumber Invert(ExactNumber number) =>
        inverses.TryGetValue(number, out var inverse)
            ? inverse
            : inverses[number] = Limited(
                number.TryInvert()
                    ?? throw new ArithmeticException(
                        number.IsZero ? "division by zero" : "this divisor is too intricate to invert; multiply it out")
            );

    public ExactNumber Power(ExactNumber number, BigInteger exponent)
    {
        var (power, square) = (ring.One, exponent.Sign < 0 ? Invert(number) : number);
        for (var rest = BigInteger.Abs(exponent); !rest.IsZero; rest /= 2)
        {
            power = rest.IsEven ? power : Limited(power * square);
            square = rest.IsOne ? square : Limited(square * square);
        }
        return power;
    }
}
