using System.Text.Json;
using Certify.Checker.Algebra;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Checker.Stabilizer;
using Certify.Formats.Matrices;
using Certify.Recipes;

namespace Certify.Formats.Stabilizers;

/// <summary>One record of the qLDPC challenge, Qiskit QEC, QEDist, QECirc or the qec package.</summary>
internal sealed class JsonCodes
{
    private const string QubitCount = "physical_qubit_count";

    private static readonly (string Key, string Quantity)[] ClaimKeys =
    [
        ("n", "n"), ("k", "k"), ("d", "d"), (QubitCount, "n"), ("logical_qubit_count", "k"),
        ("code_distance", "d"), ("x_code_distance", "dX"), ("z_code_distance", "dZ"),
    ];

    private static readonly string[] MatrixKeys = ["hx", "h", "x_stabilizer_matrix", "stabilizer_matrix"];

    private readonly string path;
    private readonly JsonField json;
    private readonly ReadOptions options;
    private readonly HashSet<string> read = [];
    private readonly List<string> unreadWithin = [];
    private readonly int n;

    private JsonCodes(string path, JsonField json, ReadOptions options)
    {
        (this.path, this.json, this.options) = (path, json, options);
        n = (json.Optional(QubitCount) ?? json["n"]).Integer(1, StabilizerCode.MaxQubits);
    }

    public static bool IsCode(JsonField json)
    {
        if (json.Element.ValueKind != JsonValueKind.Object)
        {
            return false;
        }
        bool hasQubits = (json.Optional("n") ?? json.Optional(QubitCount)) is not null;
        return json.Optional("checks") is { Element.ValueKind: JsonValueKind.Object }
            || json.Optional("isotropic_generators") is not null
            || hasQubits && json.Optional("gauge_group") is not null
            || hasQubits && MatrixKeys.Any(key => json.Optional(key) is not null);
    }

    public static long StatedQubits(JsonField code) =>
        (code.Optional(QubitCount) ?? code.Optional("n"))?.Element is { ValueKind: JsonValueKind.Number } n
        && n.TryGetInt32(out int qubits) && qubits is > 0 and <= StabilizerCode.MaxQubits ? qubits : 0;

    public static FileEntry Read(string path, JsonField json, ReadOptions options)
    {
        options.Cancellation.ThrowIfCancellationRequested();
        try
        {
            return new JsonCodes(path, json, options).Read();
        }
        catch (MalformedCertificateException error)
        {
            throw new InputException($"{path}: {SourceLine.Printable(error.Message)}");
        }
    }

    private FileEntry Read()
    {
        if (json.Optional("q") is { Element.ValueKind: JsonValueKind.Number } size && size.Integer() != 2)
        {
            throw new InputException($"{path}: {FieldNames.Refusal($"GF({size.Integer()})")}");
        }
        var entry = Subsystem() ?? Code();
        List<(string, Bounds)> stated = [];
        foreach (var (key, quantity) in ClaimKeys)
        {
            // The qec package writes "?" for a distance that it does not know.
            if (Take(key) is { } value && value.Element.GetRawText() != "\"?\"")
            {
                stated.Add((quantity, Bounds.Exactly(value.Integer())));
            }
        }
        return entry with
        {
            Claims = [.. stated, .. entry.Claims],
            UnreadFields = [.. json.Members.Select(member => member.Key).Except(read).Concat(unreadWithin)
                .Select(SourceLine.Printable)],
        };
    }

    /// <summary>The field, if it is there and not null. It then counts as read.</summary>
    private JsonField? Take(string key)
    {
        read.Add(key);
        return json.Optional(key) is { IsNull: false } value ? value : null;
    }

    private JsonField Require(string key) => Take(key) ?? json[key];

    /// <summary>
    /// Qiskit sets is_subsystem for ordinary codes too; gauge operators are what mark a subsystem code.
    /// </summary>
    private FileEntry? Subsystem()
    {
        if (Take("gauge") is { Element.ValueKind: JsonValueKind.Array } matrix && matrix.Items.Any())
        {
            throw matrix.Error(
                "makes this a subsystem code; put all its gauge generators in a file, and write subsystem(FILE)");
        }
        Pauli[] others = [.. Operators("hyperbolic_generators"), .. Operators("gauge_group")];
        if (others.Length == 0)
        {
            return null;
        }
        Pauli[] stabilizers = [.. Operators("isotropic_generators")];
        var gauge = StabilizerCode.FromGenerators(n, [.. stabilizers, .. others]);
        if (!stabilizers.All(gauge.CommutesWith))
        {
            throw json["isotropic_generators"].Error("must commute with each other and with the gauge generators");
        }
        return new(GaugeGenerators.ToCode(gauge, path));

        // Hyperbolic generators may come in pairs.
        IEnumerable<Pauli> Operators(string key) => Take(key) is not { } list ? [] : JsonMatrix.Rows(list)
            .SelectMany(item => item.Element.ValueKind == JsonValueKind.Array ? Strings(item) : [Text(item)])
            .Select(text => text.Operator.Pauli);
    }

    private FileEntry Code()
    {
        if (Take("checks") is { } checks)
        {
            return WithDistances(Challenge(checks));
        }
        if (Take("hx") is { } hx)
        {
            return WithSides(Css(hx, Require("hz")), "lx", "lz");
        }
        if (Take("x_stabilizer_matrix") is { } x)
        {
            return WithSides(Css(x, Require("z_stabilizer_matrix")), "x_logical_operator_basis",
                "z_logical_operator_basis");
        }
        if (Take("stabilizer_matrix") is { } blocks)
        {
            var stored = Stored(blocks, JsonMatrix.Read(blocks, 2 * n)) with { IsSymplectic = true };
            return WithSymplectic(new(MatrixCodes.FromSymplectic(stored, options)), "logical_operator_basis");
        }
        if (Take("h") is { } h)
        {
            var stored = Stored(h, JsonMatrix.Dense(h, 2 * n)) with
            {
                IsSymplectic = json.Optional("canonical_hash") is not null,
            };
            return WithSymplectic(new(MatrixCodes.FromSymplectic(stored, options)), "logical");
        }
        return Qiskit();
    }

    private FileEntry Challenge(JsonField checks)
    {
        string[] keys = checks.Optional("S") is null ? ["X", "Z"] : ["S"];
        if (checks.Members.FirstOrDefault(member => !keys.Contains(member.Key)) is (not null, var extra))
        {
            throw extra.Error("would be left out of the code; checks has X and Z, or else S");
        }
        if (keys is not ["S"])
        {
            return Css(checks["X"], checks["Z"]);
        }
        Pauli[] generators = [.. JsonMatrix.Rows(checks["S"]).Select(Operator)];
        return new(MatrixCodes.FromGenerators(n, generators, row => $"generator {row + 1} of {path}"));
    }

    private FileEntry WithDistances(FileEntry entry)
    {
        if (Take("distance") is not { } distance)
        {
            return entry;
        }
        bool exact = true;
        NoteUnread("distance", distance, "d", "X", "Z", "P");
        foreach (var (key, side) in distance.Members.Where(member => member.Key is "X" or "Z" or "P"))
        {
            NoteUnread($"distance.{key}", side, "value", "confidence", "witness");
            int value = side["value"].Integer();
            bool sideExact = side.Optional("confidence")?.Text() != "upper_bound";
            exact &= sideExact;
            var claim = (key == "P" ? "d" : $"d{key}", sideExact ? Bounds.Exactly(value) : Bounds.AtMost(value));
            entry = entry with { Claims = [.. entry.Claims, claim] };
            if (side.Optional("witness") is { } witness)
            {
                var pauli = key == "P" ? Operator(witness) : OfSide(key == "X", JsonMatrix.Qubits(witness, n));
                entry = entry.WithLogicals($"witness {key}", [pauli], value);
            }
        }
        if (distance.Optional("d")?.Integer() is not { } d)
        {
            return entry;
        }
        return entry with
        {
            Claims = [.. entry.Claims.Prepend(("d", exact ? Bounds.Exactly(d) : Bounds.AtMost(d))).Distinct()],
        };
    }

    private void NoteUnread(string name, JsonField field, params string[] known) =>
        unreadWithin.AddRange(field.Members.Select(member => member.Key).Except(known).Select(key => $"{name}.{key}"));

    private FileEntry Qiskit()
    {
        var generators = Require("isotropic_generators");
        var code = PauliStrings.ToCode(n, Strings(generators), row =>
            $"{path}: {SourceLine.Printable(generators.Path)}[{row}]");
        var logicals = Take("logical_ops") is { } list ? Strings(list) : [];
        return new FileEntry(code).WithLogicals("logical_ops", [.. logicals.Select(text => text.Operator.Pauli)]);
    }

    private PauliText[] Strings(JsonField list) => [.. JsonMatrix.Rows(list).Select(Text)];

    private PauliText Text(JsonField item)
    {
        var text = PauliText.Parse(item.Text(), problem => new(item.Error($"in {path}: {problem}").Message));
        return text.Fits(n) ? text : throw item.Error($"is not on the {n} qubits of its code");
    }

    private FileEntry Css(JsonField hx, JsonField hz)
    {
        CodeSubject code = MatrixCodes.FromPair(Stored(hx, JsonMatrix.Read(hx, n)), Stored(hz, JsonMatrix.Read(hz, n)));
        return new(code with { Notes = [] });
    }

    private FileEntry WithSides(FileEntry entry, string xKey, string zKey)
    {
        foreach (string key in (string[])[xKey, zKey])
        {
            entry = entry.WithLogicals(key, [.. Logicals(key, n).Select(row => OfSide(key == xKey, row))]);
        }
        return entry;
    }

    private FileEntry WithSymplectic(FileEntry entry, string key) =>
        entry.WithLogicals(key, [.. Logicals(key, 2 * n).Select(row => Pauli.FromSymplectic(row, n))]);

    private IEnumerable<int[]> Logicals(string key, int columns) =>
        json.Optional(key)?.Element.ValueKind is JsonValueKind.Array or JsonValueKind.Object
            ? JsonMatrix.Read(Require(key), columns).Rows : [];

    private StoredMatrix Stored(JsonField field, SparseMatrix matrix) =>
        new($"{SourceLine.Printable(field.Path)} in {path}", matrix);

    private static Pauli OfSide(bool isX, int[] qubits) => isX ? new(qubits, []) : new([], qubits);

    private Pauli Operator(JsonField field)
    {
        if (field.Members.Any(member => member.Key is not ("X" or "Z")))
        {
            throw field.Error("may have only the keys X and Z");
        }
        return new(Part("X"), Part("Z"));

        int[] Part(string key) => field.Optional(key) is { } part ? JsonMatrix.Qubits(part, n) : [];
    }
}
