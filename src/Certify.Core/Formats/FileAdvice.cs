using System.Text;
using System.Text.RegularExpressions;

namespace Certify.Formats;

/// <summary>Kinds of file that people give in place of a code, and what to do with each.</summary>
internal static partial class FileAdvice
{
    public const string Pickle = "it holds pickled Python objects, which Certify does not load, since loading can run "
        + "code; load it in Python, and save each matrix with numpy.save or scipy.sparse.save_npz";

    private const string SaveAsLevel5 = "save it again with save('code.mat', 'Hx', 'Hz', '-v7')";

    public static void RefuseKnownKinds(string path, byte[] bytes)
    {
        if (Advice(Path.GetExtension(path).ToLowerInvariant(), bytes) is { } advice)
        {
            throw new InputException($"{path}: {advice}");
        }
    }

    private static string? Advice(string extension, byte[] bytes)
    {
        string start = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, 4096));
        return start switch
        {
            ['\x80', >= '\x02' and <= '\x05', ..] => Pickle,
            _ when extension is ".pkl" or ".pickle" && bytes is [.., (byte)'.'] => Pickle,
            _ when Qasm().IsMatch(start) => "it is an OpenQASM circuit, which does not say what its code is; give the "
                + "stabilizer generators as Pauli strings, or for a circuit distance, a detector error model from Stim",
            _ when start.StartsWith("MATLAB 7.3", StringComparison.Ordinal) =>
                $"it is a MATLAB v7.3 file, which is HDF5, and Certify reads level 5; {SaveAsLevel5}",
            _ when extension == ".mat" && start.Contains('\0') && !Utf16Start().IsMatch(start) =>
                $"it is no MATLAB file of level 5, and may be of v4; {SaveAsLevel5}",
            ['\x89', 'H', 'D', 'F', ..] => "it is an HDF5 file; save each matrix as .npy, .mat, MatrixMarket or CSV",
            ['\xD0', '\xCF', '\x11', '\xE0', ..] =>
                "it is an old or encrypted Office file; save it as .xlsx without a password, or as CSV",
            ['\x1F', '\x8B', ..] => "it is compressed with gzip; unpack it first",
            ['%', 'P', 'D', 'F', '-', ..] => "it is a PDF; copy the generators or the table into a text file",
            _ => null,
        };
    }

    [GeneratedRegex(@"^(?:\xEF\xBB\xBF)?[ \t]*(?:OPENQASM [0-9]|qreg \w+\[|include ""(?:qelib1|stdgates))",
        RegexOptions.Multiline)]
    private static partial Regex Qasm();

    [GeneratedRegex(@"\A(?:\xFF\xFE|\xFE\xFF|[\n -~]\0[\n -~]\0|\0[\n -~]\0[\n -~])")]
    private static partial Regex Utf16Start();
}
