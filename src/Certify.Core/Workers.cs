using System.Runtime.ExceptionServices;

namespace Certify;

internal static class Workers
{
    /// <summary>
    /// Runs the work once on each of so many threads, and waits for all. The first exception is thrown again here.
    /// </summary>
    public static void Run(int threads, Action work, Action? onFailure = null)
    {
        ExceptionDispatchInfo? failure = null;
        Thread[] others =
        [
            .. Enumerable.Range(1, threads - 1).Select(_ => new Thread(Guarded) { IsBackground = true }),
        ];
        Array.ForEach(others, thread => thread.Start());
        Guarded();
        Array.ForEach(others, thread => thread.Join());
        failure?.Throw();

        void Guarded()
        {
            try
            {
                work();
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
                onFailure?.Invoke();
            }
        }
    }
}
