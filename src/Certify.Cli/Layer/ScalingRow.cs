using System.Numerics;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;
using Certify.Families.Layer;

namespace Certify.Cli.Layer;

/// <summary>The size of one layer code, from its layout alone.</summary>
internal sealed record ScalingRow(
    string Input,
    int Dimension,
    int InputQubits,
    int GridLength,
    int SideX,
    int SideZ,
    BigInteger Qubits)
{
    public static string[] Header => ["D", "input", "n", "L", "L_X", "L_Z", "N", "N / n^(D/(D-2))"];

    /// <summary>The exponent of n at which the Bravyi-Poulin-Terhal bound is met.</summary>
    public double Exponent => Dimension / (Dimension - 2.0);

    public double Bound => Math.Pow(InputQubits, Exponent);

    public double Ratio => (double)Qubits / Bound;

    public static ScalingRow Of(string input, Layout layout) =>
        new(
            input,
            layout.Dimension,
            layout.Input.Qubits,
            layout.Grid.Length,
            layout.Side(Sector.X),
            layout.Side(Sector.Z),
            layout.Qubits);

    public string[] Cells() =>
        [
            $"{Dimension}",
            Output.CheckReport.Printable(Input),
            $"{InputQubits}",
            $"{GridLength}",
            $"{SideX}",
            $"{SideZ}",
            $"{Qubits}",
            $"{Ratio:F2}",
        ];

    public Json ToJson() =>
        Json.Object(
            ("input", Input),
            ("dim", Dimension),
            ("n", InputQubits),
            ("length", GridLength),
            ("sideX", SideX),
            ("sideZ", SideZ),
            ("qubits", Qubits.ToString()));
}
