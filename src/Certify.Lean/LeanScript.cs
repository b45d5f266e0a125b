using System.Text;
using Certify.Checker.Certificates;
using Certify.Verdicts;

namespace Certify.Lean;

/// <summary>A stretch of a script, with the namespaces open at its two ends, each written with a final dot.</summary>
internal sealed record LeanPiece(string Text, string OpenBefore, string OpenAfter, bool Independent);

/// <summary>The data and theorems of one certificate, and the library modules that they need.</summary>
/// <param name="certificate">Null for a script that is about no one certificate.</param>
internal sealed class LeanScript(Certificate? certificate = null)
{
    /// <summary>The namespace of the certificate's own declarations. The names that the methods return are relative to it.</summary>
    public const string Root = "Certify.Certified";

    /// <summary>The line between the library and the certificate's own part.</summary>
    public const string Divider = "/- The library ends here. What follows is about this certificate. -/";

    private readonly StringBuilder body = new();
    private readonly List<string> imports = ["Certify.Basic"], conclusions = [];
    private readonly HashSet<string> declared = [];
    private readonly List<LeanPiece> pieces = [];
    private string prefix = "";

    /// <summary>The full names of the theorems whose axioms the file prints.</summary>
    public IReadOnlyList<string> Conclusions => conclusions;

    public Coverage Coverage { get; } = new(certificate);

    public IReadOnlyList<string> Uncovered => Coverage.Uncovered;

    /// <summary>Comment lines that say what the script is about.</summary>
    public string Header => string.Concat(Coverage.Heading().Select(AsComment));

    public List<LeanModule> Library => LeanLibrary.Closure(imports);

    public IReadOnlyList<LeanPiece> Pieces => [.. pieces, Unfinished(independent: false)];

    /// <summary>The commands that print the axioms of the conclusions.</summary>
    public string Footer => string.Concat(conclusions.Select(name => $"#print axioms {name}\n"));

    /// <summary>The most steps of one search that the script replays; a larger search is left out.</summary>
    public long MaxSearchSteps { get; init; }

    /// <summary>Takes the name of a library module, such as Certify.Rank.</summary>
    public void Import(string module) => imports.Add(module);

    /// <summary>Explains the declarations that follow. Any text is safe here.</summary>
    public void Comment(string comment) => body.Append('\n').Append(AsComment(comment));

    /// <summary>Adds Lean commands as they are.</summary>
    public void Write(string commands) => body.Append(commands.TrimEnd('\n')).Append('\n');

    /// <summary>Defines data. Returns the name to use, which has a number added if the one asked for was taken.</summary>
    public string Define(string name, string type, string value) => Declare("noncomputable def", name, type, value);

    /// <summary>Proves a step. Returns the name to use, as <see cref="Define"/> does.</summary>
    public string Theorem(string name, string statement, string proof) => Declare("theorem", name, statement, proof);

    /// <summary>Proves a step that uses none of the independent steps just before it, so that a project can check them side by side.</summary>
    public string Independent(string name, string statement, string proof)
    {
        Cut(independent: false);
        string theorem = Theorem(name, statement, proof);
        Cut(independent: true);
        return theorem;
    }

    /// <summary>Proves a result: the file prints its axioms, and a check passes only if that line is there and clean.</summary>
    public string Conclude(string name, string statement, string proof)
    {
        string theorem = Theorem(name, statement, proof);
        conclusions.Add($"{Root}.{theorem}");
        return theorem;
    }

    /// <summary>Stands for a claim that the certificate does not support, with a theorem that Lean rejects.</summary>
    public void Fail(string reason)
    {
        Comment(reason);
        Conclude("unsupported", "false = true", LeanText.Decide);
    }

    /// <summary>Puts the declarations that <paramref name="write"/> makes in a namespace of their own.</summary>
    public T InNamespace<T>(string name, Func<T> write)
    {
        string outer = prefix, fresh = Fresh(name);
        prefix = $"{outer}{fresh}.";
        Write($"\nnamespace {fresh}");
        var result = write();
        Write($"\nend {fresh}");
        prefix = outer;
        return result;
    }

    /// <inheritdoc cref="Coverage.Cover"/>
    public void Cover(params IEnumerable<string> claimIds) => Coverage.Cover(claimIds);

    /// <inheritdoc cref="Coverage.TakeAsGiven"/>
    public void TakeAsGiven(string step) => Coverage.TakeAsGiven(step);

    /// <summary>One file that needs nothing but Lean: the library modules, then <see cref="OwnText"/>.</summary>
    public Artifact ToArtifact() => new(
        $"{Header}-- Written by Certify. Run it with `lean`: the theorems at the end hold if it reports no error.\n\n"
        + $"{string.Join('\n', Library.Select(module => module.Body))}\n{Divider}\n{OwnText()}",
        Coverage);

    /// <summary>The part of the file that follows the library.</summary>
    public string OwnText() => $"{InRoot(string.Concat(Pieces.Select(piece => piece.Text)))}\n{Footer}";

    /// <summary>Puts declarations in the certificate's namespace, with Lean's limits on long computations lifted.</summary>
    public static string InRoot(string declarations) =>
        $"namespace {Root}\nset_option maxRecDepth 1000000\nset_option maxHeartbeats 0\n{declarations}\nend {Root}\n";

    private static string AsComment(string comment) => string.Concat(comment.Split('\n').Select(line =>
        $"-- {string.Concat(line.Select(letter => letter is >= ' ' and <= '~' ? letter : '?'))}\n"));

    private LeanPiece Unfinished(bool independent) => new(body.ToString(), pieces.LastOrDefault()?.OpenAfter ?? "", prefix, independent);

    private void Cut(bool independent)
    {
        if (body.Length > 0)
        {
            pieces.Add(Unfinished(independent));
            body.Clear();
        }
    }

    private string Declare(string keyword, string name, string type, string value)
    {
        string fresh = Fresh(name), head = $"{keyword} {fresh} : {type} :=";
        Write($"{head}{(head.Length + value.Length < 120 ? " " : "\n  ")}{value}");
        return prefix + fresh;
    }

    private string Fresh(string name)
    {
        string fresh = name;
        for (int number = 2; !declared.Add(prefix + fresh); number++)
        {
            fresh = $"{name}_{number}";
        }
        return fresh;
    }
}
