using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Formats;
using Certify.Formats.Matrices;
using Certify.Recipes;
using Certify.Tests.Harness;

namespace Certify.Tests.Files;

/// <summary>
/// The small files in Samples. Most hold three pairs of qubits with dX = 2 and dZ = 3, so that exchanged sides show.
/// </summary>
internal static class Sample
{
    public const string Template = "bicycle(l={l}, m={m}, a={A}, b={B})";
    public const string Pairs = "6: X0 X1 X2 X3, X2 X3 X4 X5, Z0 Z1, Z2 Z3, Z4 Z5";

    public static string PathOf(string name) => Repository.PathOf($"tests/Certify.Tests/Files/Samples/{name}");

    public static string Text(string name) => File.ReadAllText(PathOf(name));

    public static Subject Read(string text, ReadOptions? options = null, string name = "code.txt") =>
        Assert.Single(CodeFiles.ReadEntries(name, System.Text.Encoding.UTF8.GetBytes(text), options ?? new()))
            .RequireSubject();

    public static StoredMatrix Matrix(string text) =>
        new InputFile("m", System.Text.Encoding.UTF8.GetBytes(text), new()).Matrices().Single();

    /// <summary>As in 110/011.</summary>
    public static string Dense(StoredMatrix stored) => string.Join('/', stored.Matrix.Rows.Select(row =>
        string.Concat(Enumerable.Range(0, stored.Matrix.ColumnCount)
            .Select(column => row.Contains(column) ? '1' : '0'))));

    /// <summary>The generators, as in XZZXI.</summary>
    public static IEnumerable<string> Strings(Subject subject)
    {
        var code = ((CodeSubject)subject).Code;
        return code.Generators.Select(check => string.Concat(Enumerable.Range(0, code.Qubits)
            .Select(qubit =>
            "IXZY"[check.X.Count(other => other == qubit) + 2 * check.Z.Count(other => other == qubit)])));
    }

    public static string Checks(Subject subject) => Checks(((CodeSubject)subject).Code);

    public static string Checks(StabilizerCode code) => $"{code.Qubits}: {string.Join(", ", code.Generators)}";
}
