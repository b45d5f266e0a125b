namespace Certify.Benchmarks.Suites;

/// <summary>Each route through Lean, alone and on one thread, beside the C# checker on the same certificate.</summary>
internal sealed class LeanSuite : ISuite
{
    public IEnumerable<Benchmark> Cases(Workbench bench)
    {
        // No row is to pay for compiling the library.
        bench.Prepare("check", Committed("bicycle/bicycle-72"), "--with", "lean,lean-compiled");
        bench.Prepare("prove", "layer(toric(4), dim=4, side=28)", "--name", "layer");
        bench.Prepare("prove", "reed-muller(2, 8)", "--name", "dense");
        return
        [
            .. Routes("[[144,12,12]]", Committed("bicycle/bicycle-144")),
            .. Routes("[[288,12,18]]", Committed("bicycle/bicycle-288")),
            .. Routes("[[432,4,22]]", Committed("bicycle/bicycle-432"), isKernelLong: true),
            .. Routes("[[784,24,24]]", Committed("bicycle/bicycle-784"), isKernelLong: true),
            .. Routes("[[360,12,24]]", Committed("bicycle/bicycle-360"))[..2],
            .. Routes("Reed-Muller [[256,182,8]]", "dense.cert.json")[..2],
            .. Routes("layer code of 99,152 qubits", "layer.cert.json")[..2],
            .. Routes("[[756,16,34]]", Committed("bicycle/long/bicycle-756"))[..2]
                .Select(route => route with { IsLong = true }),
        ];
    }

    private static string Committed(string path) => Workbench.InRepository($"certificates/{path}.cert.json");

    private static Benchmark[] Routes(string name, string file, bool isKernelLong = false) =>
    [
        new($"{name} in C#", "check", file, "--threads", "1"),
        new($"{name} compiled", "check", file, "--only", "lean-compiled", "--threads", "1"),
        new($"{name} in the kernel", "check", file, "--only", "lean", "--threads", "1") { IsLong = isKernelLong },
    ];
}
