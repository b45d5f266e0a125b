using System.CommandLine;
using Certify.Cli.LongRuns;

namespace Certify.Cli.Commands;

internal sealed class MergeCommand : ICommand
{
    public Command Create(Terminal terminal)
    {
        Argument<string[]> paths = new("SHARD")
        {
            Description = $"The files that --shard wrote, or folders that hold *{ShardFile.Extension}",
            Arity = ArgumentArity.OneOrMore,
        };
        var folder = Run.OutOption("The folder to write the proof to, for shards of prove");
        Command command = new(
            "merge",
            "Join the shards of a proof or a check, if they cover the whole search.\nExample: "
                + "certify merge shards --out proof")
        {
            paths,
            folder,
        };
        return Run.Define(command, terminal, run =>
        {
            ShardSet shards = new(run.Arguments.GetRequiredValue(paths).SelectMany(Files).Select(ShardFile.Read));
            var (job, certificate) = Grace.Wait(() => shards.ReadJob(run), run.Deadlines.Work);
            run.NoteNoEffect("on merge, which takes the seed of the shards", "--seed");
            if (job is ProveJob)
            {
                string destination = run.Folder(folder);
                return ProveCommand.Publish(run, [job.Conclude(run, shards, certificate)], destination);
            }
            run.NoteNoEffect("on shards of check, for which merge writes no file", "--out");
            var report = job.Conclude(run, shards, certificate);
            return CheckCommand.Report(run, [job.Subject.Name], _ => report);
        });
    }

    private static IEnumerable<string> Files(string path) => PathArgument.Files(path, ShardFile.Extension);
}
