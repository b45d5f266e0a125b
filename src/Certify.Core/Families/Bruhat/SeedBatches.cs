namespace Certify.Families.Bruhat;

/// <summary>Runs numbered trials on many threads, with results that do not depend on how many.</summary>
internal static class SeedBatches
{
    private const int QubitsPerThread = 20_000;

    /// <summary>
    /// The results in order. No trial runs while the caller handles one, so trials may read what the caller changes.
    /// </summary>
    /// <exception cref="OperationCanceledException">
    /// A trial threw it; the results before its batch were all given.
    /// </exception>
    public static IEnumerable<T> Run<T>(int first, int end, int threads, int qubits, Func<int, T> trial)
    {
        int batchSize = threads == 1 ? 1 : threads * Math.Clamp(QubitsPerThread / qubits, 1, 64);
        while (first < end)
        {
            var results = new T[Math.Min(batchSize, end - first)];
            int drawn = -1;
            Workers.Run(Math.Min(threads, results.Length), () =>
            {
                int index = Interlocked.Increment(ref drawn);
                while (index < results.Length)
                {
                    results[index] = trial(first + index);
                    index = Interlocked.Increment(ref drawn);
                }
            });
            foreach (var result in results)
            {
                yield return result;
            }
            first += results.Length;
        }
    }
}
