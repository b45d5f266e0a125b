using Certify.Checker.Algebra.Numbers;

namespace Certify.Checker.Amplitudes;

/// <summary>
/// The products of a code's amplitudes, times the square of its denominator. Most codes use a few values many times, so
/// the values are numbered and each product is worked out once.
/// </summary>
internal sealed class AmplitudeProducts
{
    private const int MaxTermsRemembered = 1024;

    private readonly TermSum sum;
    private readonly RingTerm[][] kets, bras;
    private readonly RingTerm[]?[,]? known;

    public AmplitudeProducts(AmplitudeCode code)
    {
        ExactNumber[] values = [.. code.States.SelectMany(state => state.Values).Distinct()];
        var numbers = values.Index().ToDictionary(value => value.Item, value => value.Index);
        States = [.. code.States.Select(state => state.Select(entry => (entry.Key, numbers[entry.Value])).ToArray())];
        sum = new(code.Ring);
        kets = Array.ConvertAll(values, value => value.TermsOver(code.Denominator));
        bras = Array.ConvertAll(values, value => value.Conjugate().TermsOver(code.Denominator));
        known =
            kets.Sum(terms => (long)terms.Length) <= MaxTermsRemembered
                ? new RingTerm[]?[values.Length, values.Length]
                : null;
    }

    /// <summary>For each state, its basis states in ascending order, with the numbers of their amplitudes.</summary>
    public IReadOnlyList<(long Bits, int Amplitude)[]> States { get; }

    /// <summary>The conjugate of the first amplitude times the second, in normal form.</summary>
    public RingTerm[] Of(int bra, int ket) =>
        known is null ? Multiply(bra, ket) : known[bra, ket] ??= Multiply(bra, ket);

    private RingTerm[] Multiply(int bra, int ket)
    {
        sum.AddProduct(bras[bra], kets[ket]);
        return sum.TakeTerms();
    }
}
