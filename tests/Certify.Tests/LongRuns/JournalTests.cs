using Certify.Checker;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Distance;
using Certify.Formats;
using Certify.Runs;
using Certify.Tests.Harness;
using Certify.Verdicts;

namespace Certify.Tests.LongRuns;

public class JournalTests
{
    [Theory]
    [InlineData(2)]
    [InlineData(7)]
    public void Shards_share_out_every_part_of_every_search_and_none_accepts(int count)
    {
        var certificate = Searches.OfGross();
        SearchJournal whole = new(Shard.Whole), merged = new(Shard.Whole);
        Assert.Equal(Outcome.Accepted, Check(certificate, whole).Outcome);
        int replayed = 0;
        for (int index = 1; index <= count; index++)
        {
            SearchJournal journal = new(new(index, count));
            Assert.Equal(Outcome.Undecided, Check(certificate, journal).Outcome);
            Assert.Equal(2, journal.Snapshot().Count(search => search.Parts.Length > 0));
            replayed += journal.Replayed;
            Tell(merged, journal);
        }
        Assert.Equal(Outcome.Accepted, Check(certificate, merged).Outcome);
        Assert.Equal((whole.Replayed, whole.Replayed, 0), (replayed, merged.Trusted, merged.Replayed));
    }

    [Fact]
    public void A_shard_leaves_no_acceptance_behind_in_the_process()
    {
        var certificate = Searches.OfGross(lowerX: 13);
        Shard[] shards = [.. Enumerable.Range(1, Shard.MaxCount).Select(index => new Shard(index, Shard.MaxCount))];
        Assert.Contains(shards, shard => CheckRunner.Check(certificate, new() { Journal = new(shard) }).Outcome == Outcome.Undecided);
        Assert.Equal(Outcome.Rejected, CheckRunner.Check(certificate, new()).Outcome);
    }

    [Fact]
    public void What_passed_for_one_bound_or_one_code_says_nothing_of_another()
    {
        SearchJournal passed = new(Shard.Whole);
        Check(Searches.OfGross(), passed);
        var shuffled = Proofs.Of(RandomCodes.Shuffled((CssCode)Proofs.Build("gross").Code, 1));
        foreach (var (other, outcome) in new[] { (Searches.OfGross(13, 13), Outcome.Rejected), (Searches.Claiming(shuffled, 12, 12), Outcome.Accepted) })
        {
            SearchJournal journal = new(Shard.Whole);
            Tell(journal, passed);
            Assert.Equal((outcome, 0), (Check(other, journal).Outcome, journal.Trusted));
        }
    }

    [Fact]
    public void A_shard_that_meets_a_logical_gives_the_prover_the_one_that_a_plain_run_meets()
    {
        var subject = Proofs.Build("gross");
        var problem = new SearchSpace(subject.Code.Problem(Sector.X), []).Ranked;
        SearchJournal merged = new(Shard.Whole);
        int[]?[] met = [.. Enumerable.Range(1, 3).Select(index => new SearchJournal(new(index, 3))).Select(journal =>
        {
            int[]? logical = Meet(journal);
            Tell(merged, journal);
            return logical;
        })];
        int[] plain = Meet(null)!;
        Assert.Equal(12, plain.Length);
        Assert.Contains(plain, met);
        Assert.Equal(plain, Meet(merged));
        Assert.Equal(0, merged.Replayed);

        int[]? Meet(SearchJournal? journal) =>
            CheckRunner.FindLighter(new SearchEvidence(Sector.X, 13, null, []), problem, new() { Journal = journal });
    }

    [Fact]
    public void The_objection_is_the_same_for_any_threads_and_after_any_shards()
    {
        var forged = Searches.OfGross(lowerX: 15);
        var alone = Check(forged, null);
        Assert.Equal(Outcome.Rejected, alone.Outcome);
        SearchJournal merged = new(Shard.Whole);
        for (int index = 1; index <= 5; index++)
        {
            Assert.Equal(alone.Reason, Check(forged, null, threads: 1 + index).Reason);
            SearchJournal journal = new(new(index, 5));
            Check(forged, journal, threads: 2);
            Tell(merged, journal);
        }
        Assert.Equal(alone.Reason, Check(forged, merged).Reason);
    }

    [Fact]
    public void A_queue_checks_each_part_once_and_in_order()
    {
        List<int> entered = [], finished = [];
        Assert.Null(new PartQueue([2, 5, 0, 3], () => Enter, new(), finished.Add).Drain());
        Assert.Equal([2, 5, 0, 3], entered);
        Assert.Equal(entered, finished);

        int[]? Enter(int part, CancellationToken stop)
        {
            entered.Add(part);
            return null;
        }
    }

    [Fact]
    public void A_session_is_accepted_only_once_every_part_has_passed()
    {
        var certificate = CertificateFile.Parse(Proofs.Text(Proofs.Of("gross")));
        var session = CertificateChecker.Begin(certificate, _ => null, default);
        var plan = Assert.Single(session.Owed).Plan;
        var check = plan.NewWorker();

        // In descending order, since the result of a part must not depend on those before it.
        foreach (int part in Enumerable.Range(0, plan.PartCount).Reverse())
        {
            Assert.False(session.IsAccepted);
            Assert.Null(check(part, default));
        }
        Assert.True(plan.PartCount > 1 && session.IsAccepted);
    }

    [Fact]
    public void A_plan_that_passed_for_one_code_does_not_count_for_another()
    {
        var search = Proofs.Of("gross").Evidence.OfType<SearchEvidence>().Single() with { Symmetries = [], Lower = 7 };
        var strong = Arguments.Certificate(Proofs.Build("gross").Code, search);
        var weak = Arguments.Certificate(Proofs.Build("bicycle(l=12, m=6, a=1+x, b=1+y)").Code, search with { Even = null });
        var shared = weak.Evidence[^1];

        Assert.Equal(Outcome.Accepted, CheckRunner.Check(Arguments.Certificate(strong.Code, shared), new()).Outcome);
        Assert.Contains("is a lighter logical", CheckRunner.Check(weak, new()).Reason);
    }

    [Fact]
    public void A_logical_waits_for_earlier_parts_and_stops_later_ones()
    {
        using Barrier allEntered = new(3);
        using ManualResetEventSlim lastStopped = new();
        Assert.Equal([0], new PartQueue([0, 1, 2], () => Enter, new(Threads: 3), null).Drain()!);

        int[] Enter(int part, CancellationToken stop)
        {
            allEntered.SignalAndWait(CancellationToken.None);
            if (part == 2)
            {
                stop.WaitHandle.WaitOne();
                lastStopped.Set();
            }
            else if (part == 0)
            {
                lastStopped.Wait(CancellationToken.None);
            }
            stop.ThrowIfCancellationRequested();
            return [part];
        }
    }

    [Theory]
    [InlineData(1, 1000, 60, "search")]
    [InlineData(250, 1000, 10, "search: 25%, about 30 s left; more")]
    [InlineData(500, 1000, 600, "search: 50%, about 10 min left; more")]
    [InlineData(999, 1000, 1e7, "search: 99%, about 3 h left; more")]
    public void The_time_left_follows_the_pace_so_far(int done, int total, double seconds, string line) =>
        Assert.Equal(line, new TimeLeft("search", null, "; more").Line(done, total, TimeSpan.FromSeconds(seconds)));

    private static void Tell(SearchJournal listener, SearchJournal speaker) => speaker.Snapshot().ToList().ForEach(entry => listener.Believe(entry.Search, entry.Parts));

    private static Replay Check(CodeCertificate certificate, SearchJournal? journal, int threads = 1) =>
        CheckRunner.Check(CertificateFile.Parse(Proofs.Text(certificate)), new(threads) { Journal = journal });
}
