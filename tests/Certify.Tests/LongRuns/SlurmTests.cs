using Certify.Checker.Certificates;
using Certify.Formats;
using Certify.Tests.Harness;

namespace Certify.Tests.LongRuns;

/// <summary>With stand-ins for Slurm's commands, which are all that is on PATH. tests/slurm/run uses the real ones.</summary>
public sealed class SlurmTests : IDisposable
{
    /// <summary>Runs the tasks at once, one by one, but for those that the file "skip" lists, which it then empties.</summary>
    private const string RunTasks = """
        echo "$@" >> submitted
        for word; do case $word in --array=*) tasks=${word#*=};; esac; script=$word; done
        [ "$tasks" = 1-2 ] && tasks=1,2
        read -r skip < skip; : > skip
        IFS=,; cd /
        for task in $tasks; do [ "$task" = "$skip" ] || SLURM_ARRAY_TASK_ID=$task /bin/sh "$script" > /dev/null; done
        echo Submitted batch job 7
        """;

    private readonly ScratchFolder folder = new();

    private string[] Submitted => File.ReadAllLines(folder["submitted"]);

    public void Dispose() => folder.Dispose();

    [SkippableFact]
    public void A_failed_task_is_rerun_and_names_stay_text()
    {
        StandIn(sbatch: RunTasks);
        folder.Write("skip", "2\n");
        const string Name = "it's $(: > hacked) `: > hacked`\n#SBATCH --partition=none", Code = "-a \"b\" $c;.txt", Out = "100% it's";
        folder.Write(Code, "XXXX\nZZZZ\n");
        var run = ToolProcess.Run(folder, "prove", $"./{Code}", "--name", Name, "--out", Out, "--seed", "3", "--slurm", "2", "--sbatch=--partition=long", "--json");
        Assert.Equal((0, 2), (run.ExitCode, run.Json.GetProperty("k").GetInt32()));
        Assert.Collection(
            Submitted,
            first => Assert.Matches("^--output=.*/100%% it's/certify-%A_%a.log --partition=long .* --array=1-2 ", first),
            second => Assert.Matches(" --partition=long .* --array=2 ", second));
        Assert.Equal(Name, CertificateFile.Read(Directory.GetFiles(folder[Out], "*.cert.json").Single()).Subject.Name);
        Assert.False(File.Exists(folder["hacked"]));
        var directives = File.ReadLines(Directory.GetFiles(folder[Out], "*.sbatch").Single()).TakeWhile(line => line.StartsWith('#'));
        Assert.DoesNotContain(directives, line => line.Contains("partition", StringComparison.Ordinal));
    }

    [SkippableFact]
    public void A_check_takes_over_from_finished_shards_and_waits_for_tasks_in_the_queue()
    {
        StandIn(sbatch: RunTasks, squeue: "echo >> asked; [ -e seen ] || { echo task:RUNNING; : > seen; }");
        folder.Write("skip", "");
        string certificate = folder.Write("bb.cert.json", Proofs.Text(Searches.OfGross()));
        CliRun.Of("check", certificate, "--shard", "1/2", "--out", folder.Root);
        var run = ToolProcess.Run(folder, "check", "bb.cert.json", "--slurm", "2");
        Assert.Equal(0, run.ExitCode);
        Assert.Contains("rests on 2 shard files", run.Out, StringComparison.Ordinal);
        Assert.Contains(" --array=2 ", Assert.Single(Submitted), StringComparison.Ordinal);
        Assert.Equal(3, File.ReadAllLines(folder["asked"]).Length);
    }

    [SkippableFact]
    public void Tasks_that_get_nowhere_are_given_up()
    {
        StandIn(sbatch: "echo \"$@\" >> submitted");
        AssertEnds(3, "shards 1/2, 2/2 are still unfinished, and got no further in 3 tries", "--slurm", "2", "--retries", "2");
        Assert.Equal(3, Submitted.Length);
    }

    [SkippableFact]
    public void A_time_limit_cancels_the_tasks_of_this_job_alone()
    {
        StandIn(sbatch: "", squeue: "echo task:PENDING");
        AssertEnds(3, "the tasks are cancelled", "--slurm", "2", "--time", "0.1");
        Assert.Matches("^--user=.+ --name=certify-[0-9a-f]{16}\n$", File.ReadAllText(folder["cancelled"]));
    }

    [SkippableTheory]
    [InlineData("", "", "--federation", 1)]
    [InlineData("", "--sbatch=-Meast,west", "--clusters=east,west", 2)]
    [InlineData("SBATCH_CLUSTERS=east", "", "--clusters=east", 1)]
    [InlineData("SBATCH_CLUSTERS=east", "--sbatch=--clusters=west", "--clusters=west", 1)]
    public void Live_tasks_are_seen_wherever_they_are(string variables, string option, string where, int cancellations)
    {
        // The task is suspended in a hidden partition, and the user's own filter would hide it too. Its second look
        // stops the tool.
        StandIn(sbatch: ": > submitted; exit 1", squeue: $$"""
            [ -e seen ] && { kill -TERM $PPID; exec /bin/sleep 600; }
            case "$SQUEUE_PARTITION $* " in " "*" --all {{where}} --states=all "*) echo task:SUSPENDED; : > seen;; esac
            """);
        using var tool = ToolProcess.Shell(
            folder, $"{variables} SQUEUE_PARTITION=other exec certify prove steane --slurm 2 {option}");
        Assert.Contains("the tasks are cancelled", tool.Result().Error, StringComparison.Ordinal);
        Assert.Equal(cancellations, File.ReadAllLines(folder["cancelled"]).Length);
    }

    [SkippableFact]
    public void Ended_tasks_are_not_waited_for_and_the_cluster_that_took_the_job_is_asked()
    {
        StandIn(sbatch: "echo Submitted batch job 7 on cluster far",
            squeue: "echo \"$@\" > asked; echo task:FAILED; echo task:TIMEOUT");
        AssertEnds(3, "got no further", "--slurm", "2", "--retries", "0");
        Assert.Contains("--clusters=far", File.ReadAllText(folder["asked"]), StringComparison.Ordinal);
    }

    [SkippableTheory]
    [InlineData("SLURM_CPUS_ON_NODE=48", "48")]
    [InlineData("SLURM_CPUS_ON_NODE=48 SLURM_CPUS_PER_TASK=8", "8")]
    public void A_task_uses_the_processors_that_it_was_given(string variables, string threads)
    {
        AssertEnds(3, "is not on PATH", "--slurm", "2");
        folder.Write("echoing", File.ReadAllText(folder["steane.prove.sbatch"])
            .Replace("\nexec ", "\necho ", StringComparison.Ordinal));
        using var task = ToolProcess.Shell(folder, $"SLURM_ARRAY_TASK_ID=1 {variables} /bin/sh echoing");
        Assert.Contains($" --threads {threads} ", task.Result().Out, StringComparison.Ordinal);
    }

    [SkippableFact]
    public void A_refusal_is_passed_on()
    {
        StandIn(sbatch: "echo invalid partition >&2; exit 1");
        AssertEnds(2, "sbatch refused the job: invalid partition", "--slurm", "2");
        AssertEnds(2, "from 1 to 1000", "--slurm", "0");
    }

    [Fact]
    public void Without_Slurm_the_script_is_still_written()
    {
        AssertEnds(3, "is not on PATH", "--slurm", "4");
        Assert.Contains("#SBATCH --array=1-4", File.ReadAllLines(folder["steane.prove.sbatch"]));
    }

    private void AssertEnds(int exitCode, string message, params string[] options)
    {
        var run = ToolProcess.Run(folder, ["prove", "steane", .. options]);
        Assert.Contains(message, run.Error, StringComparison.Ordinal);
        Assert.Equal((exitCode, ""), (run.ExitCode, run.Out));
    }

    private void StandIn(string sbatch, string squeue = "")
    {
        ToolProcess.StandIn(folder, "sbatch", sbatch);
        ToolProcess.StandIn(folder, "squeue", squeue);
        ToolProcess.StandIn(folder, "scancel", "echo \"$@\" >> cancelled");
    }
}
