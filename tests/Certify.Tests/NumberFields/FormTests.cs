using Certify.Checker.Amplitudes;
using Certify.Families.Amplitudes;
using Certify.Lean;
using Certify.Tests.Amplitudes;
using Certify.Tests.Harness;
using Certify.Tests.Polynomials;

namespace Certify.Tests.NumberFields;

public sealed class FormTests
{
    [Theory]
    [InlineData("(3 dicke(4,0) + 4i dicke(4,1))/5\n(zeta(8) dicke(4,2) - dicke(4,3) + dicke(4,4))/sqrt(3)")]
    [InlineData("graph(1-2-3-1, 3-4)\ncodeword(0100)\ncodeword(1011)\nword(0001)")]
    [InlineData("graph()\nword(011)")]
    public void A_compact_form_agrees_with_its_kets_on_every_operator(string text)
    {
        var code = States.Subject(text).Code;
        var kets = CodeForms.WrittenOut(code);
        Assert.IsNotType<AmplitudeCode>(code);
        int[] states = [.. Enumerable.Range(0, code.Dimension)];
        foreach (int weight in Enumerable.Range(0, code.Length + 1))
        {
            Assert.All(
                from pauli in PauliMask.OfWeight(code.Length, weight) from row in states from column in states select (pauli, row, column),
                at => Assert.Equal($"{kets.Element(at.row, at.pauli, at.column)}", $"{code.Element(at.row, at.pauli, at.column)}"));
            Assert.Equal(Failing(kets, weight), Failing(code, weight));
        }
        Assert.Equal(Text(kets.Enumerate(default)), Text(code.Enumerate(default)));

        static string Text(Enumerators both) => string.Join(", ", both.A.Concat(both.B));

        // Up to the order of the letters, for Dicke states.
        IEnumerable<string> Failing(ExactCode form, int weight) => form.Violations(weight, default)
            .Select(found => $"{(code is DickeCode ? string.Concat(found.Pauli.Text(code.Length).Order()) : found.Pauli.Text(code.Length))} {found.Row} {found.Column}")
            .Distinct().Order();
    }

    [SkippableTheory]
    [InlineData("dicke-21", "dicke", "((21,2,5))")]
    [InlineData("dicke-25", "dicke", "((25,2,5))")]
    [InlineData("dicke-100", "dicke", "((100,2,10))")]
    [InlineData("ring-9", "graph-code", "((9,12,3))")]
    [InlineData("ring-10", "graph-code", "((10,18,3))")]
    public void The_published_codes_keep_their_form(string name, string kind, string parameters)
    {
        var subject = KetsParser.Parse(States.Committed($"examples/{name}"), "a.kets");
        var certificate = AmplitudeProver.Prove(subject, new());
        Assert.Equal((kind, parameters), (subject.Kind, certificate.Headline));
        Assert.Null(Proofs.CheckAfresh(certificate).Reason);
        Assert.Empty(LeanExport.Script(certificate)!.Uncovered);
        Assert.Null(Systems.Solved(certificate).Reason);
    }

    [Fact]
    public void Kets_are_taken_for_a_graph_only_if_every_sign_agrees()
    {
        string kets = KetsExporter.Text(States.Subject("graph(1-2-3-4-5-6-7-1, 2-5)\nword(0110001)").Code);
        Assert.Equal("graph(1-2, 1-7, 2-3, 2-5, 3-4, 4-5, 5-6, 6-7)\ncodeword(0110001)\n", GraphText.Of((GraphCode)KetsParser.Parse(kets, "a.kets").Code));
        Assert.IsType<AmplitudeCode>(KetsParser.Parse(kets.Replace("|1111111>", "*(-1)|1111111>", StringComparison.Ordinal), "a.kets").Code);
        Assert.IsType<AmplitudeCode>(KetsParser.Parse($"-({kets.Trim()})", "a.kets").Code);
    }

    [Fact]
    public void A_code_too_large_for_kets_is_exported_in_its_form()
    {
        var subject = States.Subject(States.Committed("examples/dicke-100"));
        Assert.True(subject.SameAs(States.Subject(KetsExporter.Text(subject.Code))));
        Assert.False(new AmplitudePicture().Handles(subject));
    }

    [Theory]
    [InlineData("word(01)", "the codewords need a line such as graph")]
    [InlineData("graph(1-2)", "lines such as codeword(0110) after it")]
    [InlineData("graph(1-2-1)\nword(01)", "column 11: the edge 2-1 is a loop, or is listed twice")]
    [InlineData("graph(0-1)\nword(01)", "expected a qubit from 1 to 62")]
    [InlineData("graph(1-3)\nword(01)", "the graph has qubit 3, but a codeword has 2")]
    [InlineData("graph(1-2)\nword(01)\nword(011)", "line 3, column 1: this codeword has 3 qubits")]
    [InlineData("graph(1-2)\nword(01) + word(10)", "expected the end of the line")]
    [InlineData("graph(1-2)\n|01>", "each line is one codeword")]
    [InlineData("graph(1-2)\nword(01)\nword(01)", "lines 2 and 3: states 0 and 1 are not orthogonal")]
    [InlineData("dicke(100,3)\n2 dicke(100,4)", "line 2: state 1 is not normalised")]
    [InlineData("dicke(1001,3)", "from 1 to 1000 qubits")]
    public void Names_the_fault(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => KetsParser.Parse(text, "a.kets")).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("|0>\n|1>", "Y", "[[0, -1*i], [1*i, 0]]")]
    [InlineData("|0>\n|1>", "X*S", "[[0, 1*i], [1, 0]]")]
    [InlineData("|0>\n|1>", "(X*S)^-1", "[[0, 1], [-1*i, 0]]")]
    [InlineData("|0>\n|1>", "H*T^4*H", "[[0, 1], [1, 0]]")]
    [InlineData("|0>\n|1>", "Ry(pi/3)^3", "[[0, -1], [1, 0]]")]
    [InlineData("|0>\n|1>", "[[3,4],[4,-3]]/5", "[[3/5, 4/5], [4/5, -3/5]]")]
    [InlineData("|01>\n|10>", "X,Y", "[[0, 1*i], [-1*i, 0]]")]
    [InlineData("dicke(2,0)\ndicke(2,1)\ndicke(2,2)", "H", "[[1/2, 1/2*sqrt(2), 1/2], [1/2*sqrt(2), 0, -1/2*sqrt(2)], [1/2, -1/2*sqrt(2), 1/2]]")]
    [InlineData("dicke(2,0)\ndicke(2,2)", "X,Y", "[[0, -1*i], [1*i, 0]]")]
    [InlineData("dicke(80,1)\ndicke(80,79)", "Y", "[[0, -1], [-1, 0]]")]
    [InlineData("graph(1-2)\nword(00)\nword(10)", "X,Z", "[[1, 0], [0, -1]]")]
    [InlineData("graph(1-2)\nword(00)\nword(10)", "Z,I", "[[0, 1], [1, 0]]")]
    public void Finds_the_logical_action(string kets, string gate, string action)
    {
        var certificate = States.Proved(kets, gate);
        Assert.Null(Proofs.CheckAfresh(certificate).Reason);
        Assert.Equal(action, certificate.Gates[0].Description);
    }

    [Theory]
    [InlineData("H", "the gate 'H' has no logical action: it takes state 0 out of the code with probability '1/2'")]
    [InlineData("[[1,1],[1,-1]]", "is not unitary")]
    [InlineData("X,X", "the gate acts on 2 qubits, but the code has 4")]
    [InlineData("X X X X", "write '*' between the factors of a gate")]
    [InlineData("X;", "'' is not a gate")]
    [InlineData("X + 1", "cannot be added to a gate")]
    [InlineData("2", "this number is not a gate")]
    [InlineData("[[1,0,0],[0,1,0]]", "--gate, column 6: expected ']'")]
    [InlineData("X^(1/2)", "this must be a number")]
    public void Names_the_fault_in_a_gate(string gate, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => States.Proved(States.FourQubits, gate)).Message, StringComparison.Ordinal);
}
