namespace Certify.Pictures;

/// <summary>
/// An axis of a <see cref="ScatterPlot"/>. A linear one starts at 0; a logarithmic one shows positive values only.
/// </summary>
internal sealed record PlotAxis(string Label, bool IsLogarithmic = false)
{
    private const int MaxSteps = 8;
    private static readonly int[] RoundDigits = [1, 2, 5];

    public bool Shows(double value) => double.IsFinite(value) && (IsLogarithmic ? value > 0 : value >= 0);

    /// <summary>At least two round values, of which the first and the last enclose the data.</summary>
    public double[] Ticks(IEnumerable<double> data)
    {
        double[] values = [.. data.DefaultIfEmpty(1)];
        double min = values.Min(), max = values.Max();
        if (!IsLogarithmic)
        {
            double step = RoundValues(values.All(double.IsInteger) ? 0 : (int)Math.Floor(Math.Log10(max)) - 1)
                .First(size => size * MaxSteps > max);
            return [.. Enumerable.Range(0, (int)(max / step) + 2).Select(index => index * step)];
        }
        bool decadesOnly = max / min > 1000;
        var round = RoundValues((int)Math.Floor(Math.Log10(min)) - 1)
            .Where((_, index) => !decadesOnly || index % RoundDigits.Length == 0);
        double first = round.TakeWhile(value => value <= min).Last(), last = round.First(value => value > max);
        return [.. round.SkipWhile(value => value < first).TakeWhile(value => value <= last)];
    }

    /// <summary>From 0 at the first tick to 1 at the last.</summary>
    public double Fraction(double value, double[] ticks) =>
        IsLogarithmic ? Math.Log(value / ticks[0]) / Math.Log(ticks[^1] / ticks[0]) : value / ticks[^1];

    private static IEnumerable<double> RoundValues(int firstExponent) =>
        from exponent in Enumerable.Range(firstExponent, 1000)
        from digit in RoundDigits
        select digit * Math.Pow(10, exponent);
}
