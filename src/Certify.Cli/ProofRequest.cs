using Certify.Checker.Certificates;
using Certify.Proving;

namespace Certify.Cli;

/// <summary>Accounts for each option of <c>prove</c>, before any work.</summary>
internal static class ProofRequest
{
    /// <summary>
    /// Refuses a result that cannot be given for one of the subjects, and notes each option that none of them heeds.
    /// </summary>
    public static void Vet(Run run, IReadOnlyList<Subject> subjects, ProverOptions options)
    {
        var heeded = Heeded.None;
        foreach (var subject in subjects)
        {
            Certifier.RequireAnswerable(subject, options);
            heeded |= Certifier.Heeds(subject);
        }
        Note(Heeded.Budget, "whose proof counts no nodes", "--budget");
        Note(Heeded.Seed, "whose proof makes no random choice", "--seed");
        Note(Heeded.Journal, "whose proof has no long search to resume", "--checkpoint");
        Note(Heeded.Journal, "whose proof has no long search to share; each shard does it all", "--shard", "--slurm");

        void Note(Heeded setting, string why, params string[] names)
        {
            if (!heeded.HasFlag(setting))
            {
                run.NoteNoEffect($"on {subjects[0].Name}, {why}", names);
            }
        }
    }
}
