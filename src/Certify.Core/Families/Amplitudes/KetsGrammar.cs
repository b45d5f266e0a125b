using System.Numerics;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Amplitudes;
using Certify.Formats;
using Fractions;

namespace Certify.Families.Amplitudes;

/// <summary>
/// Parses one line:
/// sum = product (sign product)*; product = signed (('*' | '/')? signed)*; signed = sign* atom ('^' exponent)?;
/// atom = integer | i | sqrt(rational) | zeta(m) | (sum) | ket | dicke(n, k).
/// </summary>
internal sealed class KetsGrammar(KetsScanner scanner, KetsNeeds needs)
{
    private const int MaxDepth = 64;

    private int depth, irrationals;

    public KetsExpression State()
    {
        var state = Sum();
        if (!scanner.AtEnd)
        {
            throw scanner.Unexpected("'+', '-' or the end of the line");
        }
        if (!state.HasKets)
        {
            throw scanner.Error(state.Position, "a state needs kets, such as |0110>");
        }
        return state;
    }

    private KetsExpression Sum()
    {
        List<KetsExpression> terms = [Product()];
        while (scanner.Next is '+' or '-')
        {
            terms.Add(Product());
        }
        if (terms.Any(term => term.HasKets) && terms.Find(term => !term.HasKets) is { } bare)
        {
            throw scanner.Error(bare.Position, "this term has no ket; put brackets round an amplitude that is a sum");
        }
        return terms.Count == 1 ? terms[0] : Located(terms[0].Position, terms[0].HasKets, arithmetic =>
            {
                Dictionary<long, ExactNumber> sum = [];
                foreach (var (bits, amplitude) in terms.SelectMany(term => term.Evaluate(arithmetic)))
                {
                    sum[bits] = sum.TryGetValue(bits, out var earlier)
                        ? KetsArithmetic.Limited(earlier + amplitude)
                        : amplitude;
                }
                return sum;
            });
    }

    private KetsExpression Product()
    {
        List<KetsExpression> factors = [Signed()];
        for (bool divided = false; scanner.Next is '*' or '/' or '(' or '|' or '√' || char.IsLetter(scanner.Next);)
        {
            bool divides = scanner.Accept('/'), unwritten = !divides && !scanner.Accept('*');
            var factor = Signed();
            if (factor.HasKets ? divides || factors.Any(earlier => earlier.HasKets) : unwritten && divided)
            {
                throw scanner.Error(
                    factor.Position,
                    !factor.HasKets ? "this factor could be above or below the line; write '*' or brackets"
                        : divides ? "a ket cannot be a divisor"
                        : "a '+' or '-' is missing before this ket");
            }
            factors.Add(
                divides ? Number(factor.Position, arithmetic => arithmetic.Invert(factor.Value(arithmetic))) : factor);
            divided = divides;
        }
        var kets = factors.Find(factor => factor.HasKets);
        return factors.Count == 1 ? factors[0] : Located(factors[0].Position, kets is not null, arithmetic =>
            {
                var scale = factors
                    .Where(factor => !factor.HasKets)
                    .Select(factor => factor.Value(arithmetic))
                    .Aggregate((product, next) => KetsArithmetic.Limited(product * next));
                return kets?.Evaluate(arithmetic)
                    .ToDictionary(entry => entry.Key, entry => KetsArithmetic.Limited(entry.Value * scale))
                    ?? new() { [KetsExpression.NumberKey] = scale };
            });
    }

    private KetsExpression Signed()
    {
        int start = scanner.Position;
        bool negative = false;
        while (scanner.Next is '+' or '-')
        {
            negative ^= scanner.Next == '-';
            scanner.Accept(scanner.Next);
        }
        var atom = Atom();
        var value =
            !scanner.Accept('^') ? atom
            : atom.HasKets ? throw scanner.Error(atom.Position, "a ket cannot be raised to a power")
            : Raised(atom);
        return negative
            ? new(start, value.HasKets, arithmetic =>
                value.Evaluate(arithmetic).ToDictionary(entry => entry.Key, entry => -entry.Value))
            : value;
    }

    private KetsExpression Raised(KetsExpression atom)
    {
        int start = scanner.Position;
        bool negative = scanner.Accept('-');
        var exponent = Rational("an exponent", () => scanner.Next == '(' ? Bracketed() : Integer());
        if (!exponent.Denominator.IsOne || BigInteger.Abs(exponent.Numerator) > int.MaxValue)
        {
            throw scanner.Error(
                start,
                "an exponent must be a whole number of at most nine digits; write a root with sqrt or zeta");
        }
        return Number(atom.Position, arithmetic =>
            arithmetic.Power(atom.Value(arithmetic), negative ? -exponent.Numerator : exponent.Numerator));
    }

    private KetsExpression Atom()
    {
        int start = scanner.Position;
        return scanner.Next switch
        {
            '(' => Bracketed(),
            '|' => Ket(),
            '√' when scanner.Accept('√') => Root(start, () => scanner.Next == '(' ? Bracketed() : Integer()),
            >= '0' and <= '9' or '.' => Integer(),
            _ => scanner.TakeWhile(char.IsLetter) switch
            {
                "" => throw scanner.Unexpected("a number or a ket"),
                "i" or "I" => KetsExpression.Number(start, arithmetic => arithmetic.Ring.I),
                "sqrt" or "Sqrt" => Root(start, Bracketed),
                "zeta" => RootOfUnity(start),
                "dicke" or "Dicke" => Dicke(start),
                var word => throw scanner.Error(
                    start,
                    $"{SourceLine.Quote(word)} is not known; an amplitude is built from integers, + - * / ^, "
                        + "brackets, i, sqrt(rational) and zeta(m), and a comment starts with #"),
            },
        };
    }

    private KetsExpression Integer()
    {
        int start = scanner.Position;
        string digits = scanner.TakeWhile(letter => char.IsAsciiDigit(letter) || letter == '.');
        var value =
            digits.Length == 0 ? throw scanner.Unexpected("a whole number")
            : digits.Contains('.')
                ? throw scanner.Error(
                    start,
                    $"{SourceLine.Quote(digits)} is a decimal; write an exact amplitude, such as 1/2 or sqrt(1/2)")
            : digits.Length > KetsArithmetic.MaxDigits
                ? throw scanner.Error(
                    start,
                    $"this number has more than the limit of {KetsArithmetic.MaxDigits} digits")
            : BigInteger.Parse(digits);
        return KetsExpression.Number(start, arithmetic => arithmetic.Ring.Rational(value));
    }

    private KetsExpression Bracketed()
    {
        int start = scanner.Position;
        scanner.Expect('(');
        var inside =
            ++depth <= MaxDepth
                ? Sum()
                : throw scanner.Error(start, $"brackets nest deeper than the limit of {MaxDepth}");
        depth--;
        scanner.Expect(')');
        return inside with { Position = start };
    }

    private KetsExpression Ket()
    {
        int start = scanner.Position;
        scanner.Expect('|');
        string digits = scanner.TakeWhile(letter => letter is '0' or '1' or ' ').Replace(" ", "");
        if (digits.Length == 0 || !scanner.Accept('>'))
        {
            throw scanner.Unexpected(digits.Length == 0 ? "0 or 1" : "0, 1 or '>'");
        }
        if (needs.CountKets(digits.Length, 1) is { } problem)
        {
            throw scanner.Error(start, problem);
        }
        long bits = BitString.TryParse(digits, digits.Length)!.Value;
        return new(start, true, arithmetic => new() { [bits] = arithmetic.Ring.One });
    }

    // The normalised sum of the strings of one weight, from which permutation-invariant codes are built.
    private KetsExpression Dicke(int start)
    {
        scanner.Expect('(');
        var qubits = Rational("a length", Integer).Numerator;
        scanner.Expect(',');
        var ones = Rational("a weight", Integer).Numerator;
        scanner.Expect(')');
        var (length, weight) =
            qubits >= 1 && qubits <= BitString.MaxLength && ones <= qubits
                ? ((int)qubits, (int)ones)
                : throw scanner.Error(
                    start,
                    $"dicke(n, k) needs from 1 to {BitString.MaxLength} qubits n, and at most n ones k");
        var count = Integers.Binomial(length, weight);
        if (needs.CountKets(length, count) is { } problem)
        {
            throw scanner.Error(start, problem);
        }
        Fraction probability = new(BigInteger.One, count);
        needs.Squares.Add(probability);
        return Located(start, true, arithmetic =>
            BitString.OfWeight(length, weight).ToDictionary(bits => bits, _ => arithmetic.Sqrt(probability)));
    }

    private KetsExpression Root(int start, Func<KetsExpression> argument)
    {
        var square = Rational("the argument of sqrt", argument);
        needs.Squares.Add(square);
        irrationals++;
        return Number(start, arithmetic => arithmetic.Sqrt(square));
    }

    private KetsExpression RootOfUnity(int start)
    {
        var value = Rational("the argument of zeta", Bracketed);
        int order =
            value.Denominator.IsOne && value >= 1 && value <= NumberRing.MaxOrder
                ? (int)value.Numerator
                : throw scanner.Error(
                    start,
                    $"the argument of zeta must be a whole number from 1 to {NumberRing.MaxOrder}");
        needs.Orders.Add(order);
        irrationals++;
        return KetsExpression.Number(start, arithmetic => arithmetic.Ring.Zeta(arithmetic.Ring.Order / order));
    }

    private Fraction Rational(string role, Func<KetsExpression> parse)
    {
        int before = irrationals;
        var expression = parse();
        return (irrationals > before || expression.HasKets ? null : expression.Value(needs.Rationals).AsRational)
            ?? throw scanner.Error(expression.Position, $"{role} must be rational, and written without sqrt or zeta");
    }

    private KetsExpression Number(int position, Func<KetsArithmetic, ExactNumber> evaluate) =>
        Located(position, false, KetsExpression.Number(position, evaluate).Evaluate);

    private KetsExpression Located(
        int position,
        bool hasKets,
        Func<KetsArithmetic, Dictionary<long, ExactNumber>> evaluate) => new(position, hasKets, arithmetic =>
        {
            try
            {
                return evaluate(arithmetic);
            }
            catch (ArithmeticException error)
            {
                throw scanner.Error(position, error.Message);
            }
        });
}
