using System.Numerics;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;

namespace Certify.Checker.Amplitudes;

/// <summary>
/// A code given by the amplitudes of its logical states. Nothing here says that they are orthonormal.
/// </summary>
internal sealed class AmplitudeCode
{
    public const int MaxStates = 4096;

    // Every term is held over the common denominator, so the two limits multiply.
    private const long MaxDenominatorBits = 1 << 15, MaxScaledBits = 1 << 28;

    /// <summary>
    /// Each state maps basis states, as in <see cref="BitString"/>, to amplitudes in the ring. Zeros are dropped.
    /// </summary>
    /// <exception cref="RejectedException">The common denominator is too long.</exception>
    public AmplitudeCode(int length, NumberRing ring, IEnumerable<IEnumerable<KeyValuePair<long, ExactNumber>>> states)
    {
        (Length, Ring) = (length, ring);
        States =
        [
            .. states.Select(state => new SortedList<long, ExactNumber>(
                state.Where(entry => !entry.Value.IsZero).ToDictionary())),
        ];
        var amplitudes = States.SelectMany(state => state.Values);
        long limit = Math.Min(
            MaxDenominatorBits,
            MaxScaledBits / (1 + amplitudes.Sum(amplitude => (long)amplitude.Terms.Length)));
        Denominator = BigInteger.One;
        foreach (var denominator in amplitudes.Select(amplitude => amplitude.Denominator).Distinct())
        {
            Denominator = Integers.Lcm(Denominator, denominator);
            RejectedException.Unless(
                Denominator.GetBitLength() <= limit,
                $"the common denominator of the amplitudes is longer than the limit of {limit} bits"
                    + " for a code of this size");
        }
    }

    /// <summary>n.</summary>
    public int Length { get; }

    /// <summary>K.</summary>
    public int Dimension => States.Count;

    public NumberRing Ring { get; }

    /// <summary>The amplitudes that are not zero, by ascending basis state.</summary>
    public IReadOnlyList<IReadOnlyDictionary<long, ExactNumber>> States { get; }

    /// <summary>
    /// The least common denominator: <c>amplitude.TermsOver(Denominator)</c> has integer coefficients.
    /// </summary>
    public BigInteger Denominator { get; }

    public long AmplitudeCount => States.Sum(state => (long)state.Count);

    /// <summary>The matrix element of the operator between two logical states, straight from its definition.</summary>
    public ExactNumber Element(int row, PauliMask pauli, int column) =>
        Ring.Zeta(pauli.YCount * (Ring.Order / 4))
        * Element(row, pauli.X, bits => BitString.IsOdd(pauli.Z & bits) ? Ring.Order / 2 : 0, column);

    /// <summary>The matrix element of a gate whose modulus divides the order of the ring.</summary>
    public ExactNumber Element(int row, DiagonalGate gate, int column) =>
        Element(row, 0, bits => gate.Residue(bits) * (Ring.Order / gate.Modulus), column);

    /// <summary>
    /// What the Knill-Laflamme condition at this entry requires to be zero: the element, less that of state 0 if it is
    /// on the diagonal. For K = 1 it is the element itself, which gives the pure distance.
    /// </summary>
    public ExactNumber Defect(int row, PauliMask pauli, int column) =>
        row == column && Dimension > 1
            ? Element(row, pauli, column) - Element(0, pauli, 0)
            : Element(row, pauli, column);

    // The operator maps |s> to z^power(s) |s xor flip>.
    private ExactNumber Element(int row, long flip, Func<long, int> power, int column)
    {
        TermSum sum = new(Ring);
        foreach (var (bits, ket) in States[column])
        {
            if (States[row].TryGetValue(bits ^ flip, out var bra))
            {
                sum.AddProduct(
                    bra.Conjugate().TermsOver(Denominator),
                    (ket * Ring.Zeta(power(bits))).TermsOver(Denominator));
            }
        }
        return sum.Take(Denominator * Denominator);
    }
}
