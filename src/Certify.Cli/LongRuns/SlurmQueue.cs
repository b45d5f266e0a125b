using System.Text.RegularExpressions;
using Certify.Cli.Output;

namespace Certify.Cli.LongRuns;

/// <summary>
/// Slurm's commands, aimed at this user's tasks of one name. Each returns null if it is missing or was cancelled.
/// </summary>
/// <remarks>
/// It looks in every partition, hidden or not, and in every state, and ignores the user's SQUEUE_* and SCANCEL_*
/// filters. It asks the clusters that --clusters, SBATCH_CLUSTERS or SLURM_CLUSTERS names, or else the whole
/// federation.
/// </remarks>
/// <param name="name">Slurm reuses job numbers, so the tasks are found by a name that is theirs alone.</param>
/// <param name="options">The user's options for sbatch.</param>
internal sealed partial class SlurmQueue(string name, IReadOnlyList<string> options)
{
    private const string Task = "task:", AllClusters = "all";

    /// <summary>Any other state, even one that Slurm adds later, counts as alive.</summary>
    private static readonly string[] Ended =
    [
        "BOOT_FAIL", "CANCELLED", "COMPLETED", "DEADLINE", "FAILED", "NODE_FAIL", "OUT_OF_MEMORY", "PREEMPTED",
        "REVOKED", "TIMEOUT",
    ];

    /// <summary>Where tasks may be, if sbatch is told to look beyond the local cluster.</summary>
    private readonly SortedSet<string> clusters = new(NamedClusters(options), StringComparer.Ordinal);

    private string[] OwnTasks => [$"--user={Environment.UserName}", $"--name={name}"];

    public static string Said(ChildProcess answer) =>
        CheckReport.Printable(answer.Output.Trim().ReplaceLineEndings("; "));

    /// <summary>Whether <see cref="Submit"/> puts an option of its own after this one.</summary>
    public static bool IsOverridden(string option) => OwnOption().IsMatch(option);

    /// <summary>The states of the tasks that are still alive, from the answer of <see cref="List"/>.</summary>
    public static string[] Alive(ChildProcess answer) => [.. answer.Output.Split('\n', StringSplitOptions.TrimEntries)
        .Where(line => line.StartsWith(Task, StringComparison.Ordinal)).Select(line => line[Task.Length..])
        .Where(state => !Ended.Contains(state))];

    public ChildProcess? Submit(string script, string tasks, string log, CancellationToken cancellation) =>
        Call("sbatch", [$"--output={log}", .. options, $"--job-name={name}", $"--array={tasks}", script], cancellation);

    /// <summary>By default squeue leaves out hidden partitions, other clusters, and states such as suspended.</summary>
    public ChildProcess? List(CancellationToken cancellation)
    {
        string list = clusters.Contains(AllClusters) ? AllClusters : string.Join(',', clusters);
        string[] everywhere = ["--all", clusters.Count == 0 ? "--federation" : $"--clusters={list}", "--states=all"];
        string[] layout = ["--noheader", "--array", $"--format={Task}%T"];
        return Call("squeue", [.. OwnTasks, .. everywhere, .. layout], cancellation);
    }

    /// <summary>The first refusal, or else the last answer. scancel takes one cluster at a time.</summary>
    public ChildProcess? Cancel(CancellationToken cancellation)
    {
        string[][] targets = [.. clusters.Where(cluster => cluster != AllClusters || clusters.Count == 1)
            .Select(string[] (cluster) => [$"--clusters={cluster}"]).DefaultIfEmpty([])];
        ChildProcess?[] answers =
            [.. targets.Select(target => Call("scancel", [.. OwnTasks, .. target], cancellation))];
        return answers.FirstOrDefault(answer => answer is not { ExitCode: 0 }, answers[^1]);
    }

    private static string[] NamedClusters(IReadOnlyList<string> options)
    {
        string?[] lists = [
            .. options.Select(option => ClustersOption().Match(option).Groups["list"].Value).Reverse(),
            Environment.GetEnvironmentVariable("SBATCH_CLUSTERS"),
            Environment.GetEnvironmentVariable("SLURM_CLUSTERS")];
        string chosen = lists.FirstOrDefault(list => !string.IsNullOrEmpty(list)) ?? "";
        return chosen.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>
    /// The user's filters would hide our tasks, and a job that submits would pass its own CPU count on to them.
    /// </summary>
    private static bool Misleads(string variable) => variable is "SLURM_CPUS_PER_TASK"
        || variable.StartsWith("SQUEUE_", StringComparison.Ordinal)
        || variable.StartsWith("SCANCEL_", StringComparison.Ordinal);

    private ChildProcess? Call(string program, string[] arguments, CancellationToken cancellation)
    {
        var removed = Environment.GetEnvironmentVariables().Keys.Cast<string>().Where(Misleads)
            .ToDictionary(variable => variable, _ => "");
        var answer = ChildProcess.Run(program, arguments, cancellation, removed);
        clusters.UnionWith(ClusterInAnswer().Matches(answer?.Output ?? "").Select(match => match.Groups["name"].Value));
        return answer;
    }

    [GeneratedRegex("^(-J|-a|--job-name=|--array=)")]
    private static partial Regex OwnOption();

    [GeneratedRegex("^(-M|--clusters?=)(?<list>.+)$")]
    private static partial Regex ClustersOption();

    // As sbatch says it, plainly and with --parsable, and as squeue heads each cluster.
    [GeneratedRegex(@"^(Submitted batch job \d+ on cluster |\d+;|CLUSTER: )(?<name>\S+)", RegexOptions.Multiline)]
    private static partial Regex ClusterInAnswer();
}
