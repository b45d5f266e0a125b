using System.Text;

namespace Certify.Formats.Numpy;

internal static class NpyWriter
{
    private const int Alignment = 64, PreambleLength = 10;

    /// <summary>Version 1. The shape is a Python tuple.</summary>
    public static void Write(Stream stream, string type, string shape, Action<BinaryWriter> writeValues)
    {
        string header = $"{{'descr': '{type}', 'fortran_order': False, 'shape': {shape}, }}";
        header =
            header.PadRight((PreambleLength + header.Length + Alignment) / Alignment * Alignment - PreambleLength - 1)
            + "\n";
        using BinaryWriter writer = new(new BufferedStream(stream));
        writer.Write(NpyArray.Magic);
        writer.Write([1, 0]);
        writer.Write((ushort)header.Length);
        writer.Write(Encoding.ASCII.GetBytes(header));
        writeValues(writer);
    }
}
