using System.Security.Cryptography;
using System.Text;
using Certify.Checker.Certificates;

namespace Certify.Lean;

/// <summary>A module of a project, and its whole text.</summary>
internal sealed record ProjectModule(string Name, string Source)
{
    public string PathIn(string folder, string extension) => Path.Combine([folder, .. Name.Split('.')]) + extension;
}

/// <summary>A script as a Lake project. Its independent steps are spread over many modules, with the conclusions in one on top.</summary>
internal sealed class LeanProject
{
    /// <summary>The most steps of one search in a project.</summary>
    private const long MaxSearchSteps = 50_000_000;

    private const string Top = "Proof";
    private const string LakeFileName = "lakefile.toml";

    private const string LakeFile = $"""
        name = "proof"
        defaultTargets = ["{Top}"]

        [[lean_lib]]
        name = "{Top}"

        """;

    private readonly List<ProjectModule[]> stages = [];

    /// <param name="script">What to prove.</param>
    /// <param name="stepsInModule">How many independent steps share a module, and so one start of Lean.</param>
    public LeanProject(LeanScript script, int stepsInModule = 32)
    {
        Script = script;
        stages.Add([new($"{Top}.Library", string.Join('\n', script.Library.Select(module => module.Body)))]);
        var pieces = script.Pieces;
        for (int start = 0, end; start < pieces.Count - 1; start = end)
        {
            var run = pieces.Take(pieces.Count - 1).Skip(start).TakeWhile(piece => piece.Independent == pieces[start].Independent).ToArray();
            end = start + run.Length;
            string name = $"{Top}.Stage{stages.Count}";
            stages.Add(run[0].Independent ? [.. run.Chunk(stepsInModule).Select((group, index) => Module($"{name}Part{index + 1}", group))] : [Module(name, run)]);
        }
        var top = Module(Top, [pieces[^1]]);
        stages.Add([top with { Source = $"{top.Source}\n{script.Footer}" }]);
    }

    public LeanScript Script { get; }

    /// <summary>The modules of a stage import those of the stage before. The last stage is the top module alone.</summary>
    public IReadOnlyList<ProjectModule[]> Stages => stages;

    /// <summary>Null if nothing can be encoded.</summary>
    public static LeanProject? Of(Certificate certificate) => LeanExport.Script(certificate, MaxSearchSteps) is { } script ? new(script) : null;

    /// <summary>Whether writing here would replace the settings of someone's own project.</summary>
    public static bool BelongsToAnother(string folder) => File.Exists(Path.Combine(folder, "lakefile.lean"))
        || (File.Exists(Path.Combine(folder, LakeFileName)) && File.ReadAllText(Path.Combine(folder, LakeFileName)) != LakeFile);

    public void Write(string folder)
    {
        AtomicFile.WriteText(Path.Combine(folder, LakeFileName), LakeFile);
        foreach (var module in stages.SelectMany(stage => stage))
        {
            AtomicFile.WriteText(module.PathIn(folder, ".lean"), module.Source);
        }
    }

    /// <summary>Of the modules' texts, end to end in the order of the stages.</summary>
    public string Sha256() =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(stages.SelectMany(stage => stage).Select(module => module.Source)))));

    private static string[] Namespaces(string open) => open.Split('.', StringSplitOptions.RemoveEmptyEntries);

    private ProjectModule Module(string name, LeanPiece[] pieces) => new(name, string.Concat([
        .. stages[^1].Select(module => $"import {module.Name}\n"),
        Script.Header,
        $"{LeanScript.Divider}\n",
        LeanScript.InRoot(string.Concat([
            .. Namespaces(pieces[0].OpenBefore).Select(open => $"namespace {open}\n"),
            .. pieces.Select(piece => piece.Text),
            .. Enumerable.Reverse(Namespaces(pieces[^1].OpenAfter)).Select(open => $"end {open}\n")]))]));
}
