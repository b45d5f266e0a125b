using System.Text.Json;
using Certify.Tests.Harness;

namespace Certify.Tests.Auditing;

/// <summary>Runs <c>audit --json</c>, and reads its answer.</summary>
internal static class AuditRun
{
    public static string Sample(string name) => Repository.PathOf($"tests/Certify.Tests/Auditing/Samples/{name}");

    public static CliRun Audit(this ScratchFolder folder, string path, params string[] options) =>
        CliRun.Of(["audit", path, "--out", folder["proofs"], "--json", "--threads", "1", .. options]);

    public static JsonElement[] Rows(this CliRun run)
    {
        Assert.True(run.Out.Length > 0, run.Error);
        return [.. run.Json.GetProperty("rows").EnumerateArray()];
    }

    public static string Verdicts(this CliRun run) =>
        string.Join(' ', run.Rows().Select(row => row.GetProperty("verdict")));

    public static string NotJudged(this CliRun run) =>
        string.Join("; ", run.Json.GetProperty("notJudged").EnumerateArray());

    public static int[] DroppedLines(this CliRun run) =>
        [.. run.Json.GetProperty("dropped").EnumerateArray().Select(line => line.GetProperty("line").GetInt32())];
}
