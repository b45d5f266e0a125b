using System.Diagnostics;

namespace Certify.Runs;

/// <summary>
/// Turns a count of parts into a line of progress, with the time left if the rest goes as the start did.
/// </summary>
internal sealed class TimeLeft(string task, IProgress<string>? line, string afterwards = "")
    : IProgress<(long Done, long Total)>
{
    private readonly Stopwatch clock = Stopwatch.StartNew();

    public void Report((long Done, long Total) value)
    {
        if (value.Done == 0)
        {
            // One check may replay several searches.
            clock.Restart();
        }
        if (line is not null && clock.ElapsedMilliseconds >= 200)
        {
            line.Report(Line(value.Done, value.Total, clock.Elapsed));
        }
    }

    /// <summary>The first few parts say too little for an estimate.</summary>
    public string Line(long done, long total, TimeSpan elapsed) =>
        50 * done <= total
            ? task
            : $"{task}: {100 * done / total}%, about {Roughly(elapsed.TotalSeconds * (total - done) / done)} "
                + $"left{afterwards}";

    private static string Roughly(double seconds) => seconds switch
    {
        < 100 => $"{Math.Ceiling(seconds)} s",
        < 6000 => $"{seconds / 60:F0} min",
        _ => $"{seconds / 3600:F0} h",
    };
}
