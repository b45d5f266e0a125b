using System.Text;
using Certify.Algebra;
using Certify.Formats;

namespace Certify.Tests.Files;

/// <summary>
/// Random codes, printed in every form, come back the same or are refused. They never come back as others.
/// </summary>
public class PrintedFormTests
{
    private const int Rounds = 30;

    private readonly SeededRandom random = new(2025);

    public static TheoryData<string> Matrices => [.. MatrixForms.All.Keys];

    public static TheoryData<string> ClearPaulis => [.. PauliForms.Clear.Keys];

    public static TheoryData<string> PaulisInLetters => [.. PauliForms.Clear.Keys.Where(form => !form.Contains("X|Z"))];

    // This printer cuts every row at the same columns, and so cannot print rows of different lengths.
    public static TheoryData<string> MatricesByRows => [.. MatrixForms.All.Keys.Except(["MATLAB display"])];

    public static TheoryData<string> SpacedPaulis => [.. PauliForms.Spaced.Keys];

    [Theory]
    [MemberData(nameof(Matrices))]
    public void A_matrix_comes_back(string form)
    {
        for (int round = 0; round < Rounds; round++)
        {
            string[] rows = RandomMatrix(round);
            string text = MatrixForms.All[form](rows);
            Assert.Equal((text, string.Join('/', rows)), (text, OrRefusal(() => Sample.Dense(Sample.Matrix(text)))));
        }
    }

    [Theory]
    [MemberData(nameof(ClearPaulis))]
    public void A_code_comes_back(string form)
    {
        for (int round = 0; round < Rounds; round++)
        {
            string[] generators = RandomCode();
            string text = PauliForms.Clear[form](generators);
            Assert.Equal((text, Sorted(generators)), (text, ReadCodes(text)));
        }
    }

    [Theory]
    [MemberData(nameof(SpacedPaulis))]
    public void A_code_parted_by_spaces_comes_back_or_is_refused(string form)
    {
        int refused = 0;
        for (int round = 0; round < 10 * Rounds; round++)
        {
            string[] generators = RandomCode();
            string text = PauliForms.Spaced[form](generators), read = ReadCodes(text);
            refused += IsRefusal(read) ? 1 : 0;
            Assert.True(IsRefusal(read) || read == Sorted(generators), $"{text}\nwas read as {read}");
        }
        Assert.InRange(refused, 0, 3 * Rounds);
    }

    // A slip in the first generator is the one most easily taken for a title.
    [Theory]
    [MemberData(nameof(PaulisInLetters))]
    public void A_generator_with_a_wrong_letter_is_never_passed_over(string form)
    {
        for (int round = 0; round < Rounds; round++)
        {
            string[] generators = RandomCode();
            int row = round % 2 * random.Next(generators.Length), qubit = random.Next(generators[0].Length);
            generators[row] = $"{generators[row][..qubit]}Q{generators[row][(qubit + 1)..]}";
            string text = PauliForms.Clear[form](generators), read = ReadCodes(text);
            Assert.True(IsRefusal(read), $"{text}\nwas read as {read}");
        }
    }

    [Theory]
    [MemberData(nameof(MatricesByRows))]
    public void A_row_that_lacks_an_entry_is_never_passed_over(string form)
    {
        for (int round = 0; round < Rounds; round++)
        {
            string[] rows = RandomMatrix(round);
            rows = round % 2 == 0 ? [rows[0][1..], .. rows] : [.. rows, rows[0][1..]];
            string text = MatrixForms.All[form](rows), read = OrRefusal(() => Sample.Dense(Sample.Matrix(text)));
            Assert.True(IsRefusal(read), $"{text}\nwas read as {read}");
        }
    }

    private static string ReadCodes(string text) => OrRefusal(() => string.Join(" and ",
        CodeFiles.ReadEntries("code", Encoding.UTF8.GetBytes(text), new())
            .Select(entry => Sorted(Sample.Strings(entry.RequireSubject())))));

    private static string Sorted(IEnumerable<string> generators) =>
        string.Join(' ', generators.Order(StringComparer.Ordinal));

    private static bool IsRefusal(string result) => result.StartsWith("refused", StringComparison.Ordinal);

    private static string OrRefusal(Func<string> read)
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            return $"refused: {error.Message}";
        }
    }

    /// <summary>Some widths are such that wrapped lines are equally long.</summary>
    private string[] RandomMatrix(int round)
    {
        int[] widths = [72, 48, 44, 78, 14, 4];
        int width = round < widths.Length ? widths[round] : 4 + random.Next(60), sparseness = 2 + random.Next(8);
        return [.. Enumerable.Range(0, 1 + random.Next(6))
            .Select(_ =>
            string.Concat(Enumerable.Range(0, width).Select(_ => random.Next(sparseness) == 0 ? '1' : '0')))];
    }

    /// <summary>
    /// Independent generators, made by random gates. Every qubit is used, or indexed strings would not give n.
    /// </summary>
    private string[] RandomCode()
    {
        int n = 4 + random.Next(12), count = 2 + random.Next(n - 2);
        bool isCss = random.Next(3) == 0;
        // Bit 0 of a letter is its X part, and bit 1 its Z part.
        int[][] rows = [.. Enumerable.Range(0, count).Select(row =>
            Enumerable.Range(0, n).Select(qubit => qubit == row ? 1 + row % 2 : 0).ToArray())];
        for (int gate = 0; gate < 4 * n || Enumerable.Range(0, n)
            .Any(qubit => rows.All(row => row[qubit] == 0)); gate++)
        {
            int control = random.Next(n), target = (control + 1 + random.Next(n - 1)) % n, turn = isCss
                ? 0 : random.Next(3);
            foreach (int[] row in rows)
            {
                row[target] ^= row[control] & 1;
                row[control] ^= row[target] & 2;
                row[control] = row[control] == 0 ? 0 : 1 + (row[control] - 1 + turn) % 3;
            }
        }
        return [.. rows.Select(row => string.Concat(row.Select(letter => "IXZY"[letter])))];
    }
}
