using System.Text.Json;
using Certify.Checker.Algebra;
using Certify.Checker.Algebra.Numbers;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Formats.Matrices;

namespace Certify.Formats.Stabilizers;

/// <summary>The JSON of the qLDPC challenge, of Qiskit QEC's code base and of QEDist: one code, or a list or object of them.</summary>
internal static class JsonCodes
{
    /// <summary>A parsed document takes several times the memory of its text.</summary>
    public const int MaxLength = 32 << 20;

    private static readonly JsonDocumentOptions Syntax = new() { AllowDuplicateProperties = false, AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    public static bool Recognises(string text) => text.AsSpan().TrimStart("[ \t\n") is ['{', .. var rest] && rest.TrimStart() is ['"' or '}', ..];

    public static IEnumerable<FileEntry> Read(string path, string text)
    {
        try
        {
            using var document = JsonDocument.Parse(text.Length <= MaxLength ? text : throw new InputException($"{path}: larger than the limit of {MaxLength >> 20} MB for JSON"), Syntax);
            JsonField root = new(document.RootElement, "$");
            JsonField[] records = root.Element.ValueKind == JsonValueKind.Array ? [.. root.Items.Take(CodeFiles.MaxCodes + 1)]
                : IsCode(root) ? [root] : [.. root.Members.Take(CodeFiles.MaxCodes + 1).Select(member => member.Value)];
            CodeFiles.RequireWithinLimits(path, records.Length, records.Where(IsCode).Sum(StatedQubits));
            return records.Any(IsCode) ? [.. records.Select(record => FileEntry.Attempt(() => ReadCode(path, record)))]
                : throw new InputException($"{path}: the JSON holds no code with \"checks\", \"isotropic_generators\" or \"hx\" and \"hz\""
                    + (text.Contains("\"evidence\"") ? "; for a certificate, use 'certify check'" : ""));
        }
        catch (JsonException error)
        {
            throw new InputException($"{path}, line {(error.LineNumber ?? 0) + 1}: the JSON is broken, cut short, nested too deeply or repeats a key");
        }
        catch (InvalidOperationException)
        {
            throw new InputException($"{path}: a string in the JSON is not valid Unicode");
        }
    }

    private static bool IsCode(JsonField json) => json.Element.ValueKind == JsonValueKind.Object && (json.Optional("checks") ?? json.Optional("isotropic_generators") ?? json.Optional("hx")) is not null;

    private static long StatedQubits(JsonField code) =>
        code.Optional("n")?.Element is { ValueKind: JsonValueKind.Number } n && n.TryGetInt32(out int qubits) && qubits is > 0 and <= StabilizerCode.MaxQubits ? qubits : 0;

    private static FileEntry ReadCode(string path, JsonField json)
    {
        try
        {
            int n = json["n"].Integer(1, StabilizerCode.MaxQubits);
            var entry = json.Optional("checks") is { } checks ? Challenge(path, n, checks, json)
                : json.Optional("hx") is { } hx ? Css(path, n, hx, json["hz"]) : Qiskit(path, n, json);
            var stated = from key in (string[])["n", "k", "d"]
                         let value = json.Optional(key)
                         where value is { IsNull: false }
                         select (key, Bounds.Exactly(value!.Value.Integer()));
            return entry with { Claims = [.. stated, .. entry.Claims] };
        }
        catch (MalformedCertificateException error)
        {
            throw new InputException($"{path}: {SourceLine.Printable(error.Message)}");
        }
    }

    private static FileEntry Challenge(string path, int n, JsonField checks, JsonField json)
    {
        var entry = checks.Optional("S") is { } generators
            ? new(MatrixCodes.FromGenerators(n, [.. Checks(generators).Select(item => Operator(item, n))], row => $"generator {row + 1} of {path}"))
            : Css(path, n, checks["X"], checks["Z"]);
        if (json.Optional("distance") is not { } distance)
        {
            return entry;
        }
        bool exact = true;
        foreach (var (key, side) in distance.Members.Where(member => member.Key is "X" or "Z" or "P"))
        {
            int value = side["value"].Integer();
            bool sideExact = side.Optional("confidence")?.Text() != "upper_bound";
            exact &= sideExact;
            entry = entry with { Claims = [.. entry.Claims, (key == "P" ? "d" : $"d{key}", sideExact ? Bounds.Exactly(value) : Bounds.AtMost(value))] };
            if (side.Optional("witness") is { } witness)
            {
                entry = entry.WithLogicals($"witness {key}", [key switch { "X" => new(Qubits(witness, n), []), "Z" => new([], Qubits(witness, n)), _ => Operator(witness, n) }], value);
            }
        }
        return distance.Optional("d")?.Integer() is not { } d ? entry
            : entry with { Claims = [.. entry.Claims.Prepend(("d", exact ? Bounds.Exactly(d) : Bounds.AtMost(d))).Distinct()] };
    }

    private static FileEntry Qiskit(string path, int n, JsonField json)
    {
        // Its is_subsystem flag is set for ordinary codes too; gauge operators are what mark a subsystem code.
        if (json.Optional("hyperbolic_generators") is { IsNull: false } gauge && gauge.Items.Any())
        {
            throw gauge.Error("makes this a subsystem code, and Certify handles stabilizer codes only");
        }
        var generators = json["isotropic_generators"];
        return new FileEntry(PauliStrings.ToCode(n, Strings(generators), row => $"{path}: {SourceLine.Printable(generators.Path)}[{row}]"))
            .WithLogicals("logical_ops", json.Optional("logical_ops") is { IsNull: false } logicals ? [.. Strings(logicals).Select(text => text.Operator.Pauli)] : []);

        PauliText[] Strings(JsonField list) => [.. Checks(list).Select(item => PauliText.Parse(item.Text(), problem => new(item.Error($"in {path}: {problem}").Message)) is var text && text.Fits(n)
            ? text : throw item.Error($"is not on the {n} qubits of its code"))];
    }

    private static FileEntry Css(string path, int n, JsonField hx, JsonField hz)
    {
        return new(MatrixCodes.FromPair(Stored(hx), Stored(hz)) with { Notes = [] });

        StoredMatrix Stored(JsonField rows) => new($"{SourceLine.Printable(rows.Path)} in {path}", SparseMatrix.FromRows(n, Checks(rows).Select(row => Qubits(row, n))));
    }

    private static IEnumerable<JsonField> Checks(JsonField list) => list.Element.ValueKind == JsonValueKind.Array && list.Element.GetArrayLength() > MatrixEntries.MaxSide
        ? throw list.Error($"has more than the limit of {MatrixEntries.MaxSide} checks") : list.Items;

    private static Pauli Operator(JsonField json, int n) => json.Members.All(member => member.Key is "X" or "Z")
        ? new(json.Optional("X") is { } x ? Qubits(x, n) : [], json.Optional("Z") is { } z ? Qubits(z, n) : []) : throw json.Error("may have only the keys X and Z");

    private static int[] Qubits(JsonField list, int n) => list.Integers().Order().ToArray() is var qubits && Support.IsValid(qubits, n)
        ? qubits : throw list.Error($"must list distinct qubits from 0 to {n - 1}");
}
