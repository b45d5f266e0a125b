using System.Text;
using Certify.Checker.Certificates;
using Certify.Checker.Stabilizer;
using Certify.Formats;

namespace Certify.Tests.Files;

/// <summary>What labels, titles and spaces mean in printed text, and what is refused.</summary>
public class PrintedTextTests
{
    private const string Four = "XXXX ZZZZ", Five = "XZZXI IXZZX XIXZZ ZXIXZ";
    private const string FiveOnLines = "XZZXI\nIXZZX\nXIXZZ\nZXIXZ";
    private const string Steane = "IIIXXXX IXXIIXX XIXIXIX IIIZZZZ IZZIIZZ ZIZIZIZ";
    private const string Shor = "XXXXXXIII IIIXXXXXX ZZIIIIIII IZZIIIIII";

    [Theory]
    [InlineData("XXXX ZZZZ", Four)]
    [InlineData("XXXX,ZZZZ", Four)]
    [InlineData("S\"XXXX ZZZZ\"", Four)]
    [InlineData("gens = \"\"\"XXXX\nZZZZ\"\"\"", Four)]
    [InlineData("<X^{\\otimes 4}, Z^{\\otimes 4}>", Four)]
    [InlineData("⟨X₀X₁X₂X₃, Z₀Z₁Z₂Z₃⟩.", Four)]
    [InlineData("X0X1X2X3 Z0Z1Z2Z3", Four)]
    [InlineData("MPP X0*X1*X2*X3 Z0*Z1*Z2*Z3", Four)]
    [InlineData("X0,X1,X2,X3\nZ0,Z1,Z2,Z3", Four)]
    [InlineData("X 0 X 1 X 2 X 3\nZ 0 Z 1 Z 2 Z 3", Four)]
    [InlineData("X0  X1  X2  X3\nZ0\tZ1\tZ2\tZ3", Four)]
    [InlineData("[{0: 'X', 1: 'X', 2: 'X', 3: 'X'}, {0: 'Z', 1: 'Z', 2: 'Z', 3: 'Z'}]", Four)]
    [InlineData("S_X = XXXX\n\nS_Z = ZZZZ", Four)]
    [InlineData("SX XXXX\nSZ ZZZZ", Four)]
    [InlineData("XXXX,g1\nZZZZ,g2", Four)]
    [InlineData(",0,1,2,3,4,5,6,7\n\n0,1,1,1,1,0,0,0,0\n1,0,0,0,0,1,1,1,1", Four)]
    [InlineData("X: XXXX\nZ: ZZZZ", Four)]
    [InlineData("1. +XXXX\n2. -ZZZZ.", Four)]
    [InlineData("* XXXX\n* ZZZZ", Four)]
    [InlineData("[['XXXX'], ['ZZZZ']]", Four)]
    [InlineData("['XXXX']\n['ZZZZ']", Four)]
    [InlineData("SparsePauliOp(['XXXX', 'ZZZZ'],\n coeffs=[1.+0.j, 1.+0.j])", Four)]
    [InlineData("Clifford: Stabilizer = ['+XXXX', '+ZZZZ'], Destabilizer = ['+ZIII', '+XIII']", Four)]
    [InlineData("%{\nXXII\n%}\nXXXX // first\nZZZZ % second", Four)]
    [InlineData("Hx = [1 1 1 1]\nHz = [1 1 1 1]", Four)]
    [InlineData("# Hx\n1 1 1 1\n\n# Hz\n1 1 1 1", Four)]
    [InlineData("X checks\n1 1 1 1 0 0 0 0\nZ checks\n0 0 0 0 1 1 1 1", Four)]
    [InlineData("X1 1 1 1 1\nZ1 1 1 1 1", Four)]
    [InlineData("{'hz': array([[1, 1, 1, 1]]), 'hx': array([[1, 1, 1, 1]]), 'lx': [[1, 1, 0, 0]], 'd': 2}", Four)]
    [InlineData("{\"Hx\": [[1, 1, 1, 1]], \"Hz\": [[1, 1, 1, 1]]}", Four)]
    [InlineData("{\"n\": 4, \"hx\": [[1, 1, 1, 1]], \"hz\": [[1, 1, 1, 1]]}", Four)]
    [InlineData(
        "$H_X = \\begin{bmatrix}1&1&1&1\\end{bmatrix}, \\quad H_Z = \\begin{bmatrix}1&1&1&1\\end{bmatrix}$", Four)]
    [InlineData("[1 1 1 1|0 0 0 0]\n[-------+-------]\n[0 0 0 0|1 1 1 1]", Four)]
    [InlineData("# name: Hx\n# type: matrix\n 1 1 1 1\n\n\n# name: Hz\n# type: matrix\n 1 1 1 1", Four)]
    [InlineData("The XZZX code (Laflamme's, d >= 3)\n" + FiveOnLines, Five)]
    [InlineData("[[5,1,3]]\n=========\n" + FiveOnLines + "\nn = 5", Five)]
    [InlineData("Table II: a code (see the paper\n" + FiveOnLines, Five)]
    [InlineData("Stabilizers of the [[5,1,3]] code:\n\n" + FiveOnLines, Five)]
    [InlineData("The stabilizers are XZZXI, IXZZX, XIXZZ and ZXIXZ.", Five)]
    [InlineData("X | Z\n[10010|01100; 01001|00110; 10100|00011; 01010|10001]", Five)]
    [InlineData("Stabilizers: XZZXI\nIXZZX\nXIXZZ\nZXIXZ", Five)]
    [InlineData("XZZXI\n\nIXZZX\n\nXIXZZ\n\nZXIXZ", Five)]
    [InlineData("g1 = XZZXI\ng2 = IXZZX\n\ng3 = XIXZZ\ng4 = ZXIXZ", Five)]
    [InlineData("S[0] = XZZXI, S[1] = IXZZX\nS[2] = XIXZZ, S[3] = ZXIXZ", Five)]
    [InlineData(FiveOnLines + "\nZ_L = ZZZZZ", Five)]
    [InlineData("Stabilizers\n" + FiveOnLines + "\n\nLogical operators\nXXXXX\nZZZZZ", Five)]
    [InlineData("g1 XZZXI\ng2 IXZZX\ng3 XIXZZ\ng4 ZXIXZ\n\\bar{X} XXXXX\n\\bar{Z} ZZZZZ", Five)]
    [InlineData(
        "{'stabilizers': ['XZZXI', 'IXZZX', 'XIXZZ', 'ZXIXZ'], 'logicals': {'X': 'XXXXX', 'Z': 'ZZZZZ'}}", Five)]
    [InlineData("IIIXXXX  IIIZZZZ\nIXXIIXX  IZZIIZZ\nXIXIXIX  ZIZIZIZ", Steane)]
    [InlineData("X checks   Z checks\nIIIXXXX\tIIIZZZZ\nIXXIIXX\tIZZIIZZ\nXIXIXIX\tZIZIZIZ", Steane)]
    [InlineData("X checks:\nIIIXXXX\nIXXIIXX\nXIXIXIX\n\nZ checks:\nIIIZZZZ\nIZZIIZZ\nZIZIZIZ", Steane)]
    [InlineData("a = ['IIIXXXX', 'IXXIIXX', 'XIXIXIX']\nb = ['IIIZZZZ', 'IZZIIZZ', 'ZIZIZIZ']", Steane)]
    [InlineData("XXX XXX III\nIII XXX XXX\nZZI III III\nIZZ III III", Shor)]
    [InlineData("X X X  X X X  I I I\nI I I  X X X  X X X\nZ Z I  I I I  I I I\nI Z Z  I I I  I I I", Shor)]
    [InlineData("XXX,XXX,III\nIII,XXX,XXX\nZZI,III,III\nIZZ,III,III", Shor)]
    [InlineData("2 x 8 matrix over GF(4), 100% checked\n1 1 1 1 0 0 0 0\n0 0 0 0 1 1 1 1", Four)]
    [InlineData("Pauli strings (I, X, Y, Z)\n" + FiveOnLines, Five)]
    [InlineData("XXXX XXXX\nZZZZ ZZZZ", "XXXXXXXX ZZZZZZZZ")]
    public void Reads(string text, string generators) =>
        Assert.Equal(generators, string.Join(' ', Sample.Strings(Sample.Read(text))));

    [Theory]
    [InlineData("The first generator is XZZXI\nIXZZX\nXIXZZ\nZXIXZ",
        "'XZZXI' in 'The first generator is XZZXI' looks like a generator")]
    [InlineData("first stabilizer X0*X1 and then\nZ0*Z1", "looks like a generator")]
    [InlineData("g1 = XZZQI\ng2 = IXZZX", "line 1")]
    [InlineData("g1,not known\ng2,IXZZX\ng3,XIXZZ", "labelled like the rows below")]
    [InlineData("XZZXI\nand its cyclic shifts", "line 2: 'and its cyclic shifts' stands among the rows")]
    [InlineData("All cyclic shifts of\nXZZXI", "write out each one")]
    [InlineData("XZZXI, IXZZX, ...", "left out")]
    [InlineData("['XZZXI', 'IXZZX',", "'[' is never closed")]
    [InlineData("['XXXX', 'ZZZZ']]", "has no place")]
    [InlineData("XZZXI IXZZX XIXZ ZXIXZ", "put commas between generators")]
    [InlineData("X0 X1 X2 X3 Z0 Z1 Z2 Z3", "names a qubit twice")]
    [InlineData("Z0Z1 Z2Z3", "put commas between generators")]
    [InlineData("Z0, Z1, Z2", "join factors with *")]
    [InlineData("<X0 X1\nX2 X3, Z0 Z1>", "may go on with the generator before it")]
    [InlineData("X0*X1*\nX2*X3\nZ0*Z1", "may go on with the generator before it")]
    [InlineData("X,,X\nZ,,Z", "write I for the identity")]
    [InlineData("g1 = XXXX\ng2 = ZZZZ\nZ = ZZII", "may be a generator or a logical operator")]
    [InlineData("code = ['XXXX', 'ZZZZ']\nother = ['XXII', 'ZZII']", "a second list of operators")]
    [InlineData("X_1 X_2\nZ_1 Z_{2}", "--first-qubit 1")]
    [InlineData("[[1 0 0 ... 0 0 1]\n ...\n [0 1 0 ... 0 1 0]]", "threshold=sys.maxsize")]
    [InlineData("array([[1, 1],\n ...,\n [1, 1]], shape=(900, 2))", "left out")]
    [InlineData("3×40 Matrix{Int64}:\n 1  0  …  1  1", "left out")]
    [InlineData("3×4 Matrix{Int64}:\n 1  1  1  1", "said to be 3×4, and is 1×4")]
    [InlineData("Columns 1 through 2\n\n1 1", "the others are missing")]
    [InlineData("Columns 1 through 2\n1 1\nColumns 5 through 6\n1 1", "a part of the matrix may be missing")]
    [InlineData("H = [1 1; 0 0]'", "transposes")]
    [InlineData("np.array([[1, 1], [0, 0]]).T", "transposes")]
    [InlineData("{{1, 1}, {0, 0}} // Transpose", "has no place")]
    [InlineData("circulant([1, 1, 0, 0])", "does not evaluate")]
    [InlineData("GF([[1, 1], [0, 0]], order=3)", "'GF(3)'")]
    [InlineData("matrix(GF(4), [[1, 1], [0, 0]])", "'GF(4)'")]
    [InlineData("[4, 1, 4] Linear Code over GF(3)\n[1 1 1 1]", "'GF(3)'")]
    [InlineData("[1 w w^2 0]", "as Pauli strings")]
    [InlineData("(0, 1)\t1\n(1, 0)\t1", "save a sparse matrix")]
    [InlineData("{0: [1, 0], 1: [1, 0]}", "a row or, as in pandas, a column")]
    [InlineData("([[1, 1, 1, 1]], [[1, 1, 1, 1]])", "name them hx and hz")]
    [InlineData("1 1 1 1\n\n1 1 1 1", "put 'Hx =' and 'Hz ='")]
    [InlineData("Hx = [1 1 1 1]", "one side of a CSS code")]
    [InlineData("The matrix starts with 1 1 0 0 here\n0 0 1 1", "seems to hold a row")]
    [InlineData("[1 1, 0 0]", "commas between some entries")]
    [InlineData("0011 0000\n0000 0011", "a bar between X and Z")]
    [InlineData("\\begin{pmatrix} 1 & & 1 \\\\ 1 & & 1 \\end{pmatrix}", "entry 2 is empty")]
    [InlineData("OPENQASM 2.0;\nqreg q[5];\nh q[0];", "OpenQASM circuit")]
    public void Refuses(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Sample.Read(text)).Message);

    [Fact]
    public void Subscripts_may_count_from_one() => Assert.Equal(
        "12: X0 X11, Z0 Z11", Sample.Checks(
            Sample.Read("$X_1 X_{12}$, $Z_1 \\otimes Z_{12}$", new() { FirstQubit = 1 })));

    [Fact]
    public void Operators_labelled_logical_are_checked_and_kept_as_hints()
    {
        var subject = (CodeSubject)Sample.Read(FiveOnLines + "\nlogical X: XXXXX\nlogical Z: ZIIII");
        Assert.Equal("X0 X1 X2 X3 X4", Assert.Single(subject.LikelyLogicals).ToString());
        Assert.Contains(subject.Notes, note => note.Contains("operator 2 anticommutes with a check"));
    }

    [Fact]
    public void One_string_of_the_library_is_never_a_list() =>
        Assert.Contains("is a list", Assert.Throws<InputException>(() => QuantumCode.FromPaulis("XXXX, ZZZZ")).Message);

    [Theory]
    [InlineData("paulis.txt")]
    [InlineData("hx.txt")]
    [InlineData("hx.mtx")]
    [InlineData("hx.alist")]
    [InlineData("repetition.dem")]
    [InlineData("codetables.txt")]
    [InlineData("challenge.json")]
    [InlineData("qecirc.yaml")]
    [InlineData("numpy/named.npz")]
    [InlineData("saved/named.mat")]
    [InlineData("saved/sheets.xlsx")]
    public void Reading_can_be_cancelled(string name) => Assert.ThrowsAny<OperationCanceledException>(() =>
        CodeFiles.Read([Sample.PathOf(name)], new() { Cancellation = new(canceled: true) }));

    [Fact]
    public void Brackets_have_a_limit() => Assert.Contains("limit of 32", Assert.Throws<InputException>(() =>
        CodeFiles.ReadEntries("deep", Encoding.UTF8.GetBytes(new string('[', 10_000)), new())).Message);
}
