namespace Certify.Benchmarks;

/// <summary>The benchmarks of one area. Its name on the command line is the type's, without "Suite".</summary>
internal interface ISuite
{
    /// <summary>Each case is run as it is yielded, so a case may use the files that an earlier one wrote.</summary>
    IEnumerable<Benchmark> Cases(Workbench bench);
}

/// <summary>One timed run of certify, as a whole process, in the workbench's folder.</summary>
/// <param name="Name">What is measured.</param>
/// <param name="Arguments">The command line.</param>
internal sealed record Benchmark(string Name, params string[] Arguments)
{
    /// <summary>Any other exit code makes the row a failure.</summary>
    public int ExitCode { get; init; }

    /// <summary>Text that the output must hold, so that a wrong answer is never timed.</summary>
    public string Expect { get; init; } = "";

    /// <summary>Takes minutes, and runs only with --long.</summary>
    public bool IsLong { get; init; }

    /// <summary>The same code for the peers, which then run beside it.</summary>
    public PeerInput? Peers { get; init; }

    /// <summary>The weight of a known logical. Any bounds that allow it are then right, and are printed.</summary>
    public int? ListedDistance { get; private init; }

    /// <summary>Is not repeated even if it is short.</summary>
    public bool RunsOnce { get; init; }

    /// <summary>Proving the distance of a code in files, on one thread and for a limited time.</summary>
    public static Benchmark Distance(string name, int listed, int seconds, string[] files) =>
        new(name, ["prove", .. files, "--threads", "1", "--time", $"{seconds}"]) { ListedDistance = listed };
}
