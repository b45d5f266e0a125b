using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Certify.Checker;
using Certify.Checker.Certificates;
using Certify.Checker.Distance;

namespace Certify.Tests.Architecture;

/// <summary>What the checker may not use. Each scan must find such a use in Core, or it could not fail.</summary>
public class TrustBoundaryTests
{
    [Fact]
    public void The_checker_references_only_the_runtime_and_Fractions() => Assert.Equal(
        ["Fractions"],
        typeof(CertificateChecker).Assembly.GetReferencedAssemblies()
            .Select(assembly => assembly.Name!).Where(name => !name.StartsWith("System.", StringComparison.Ordinal)));

    [Theory]
    [InlineData(@"^System\.(Double|Single|Half|Decimal|Numerics\.Complex)$")]
    [InlineData(@"^System\.IO\.(?!TextWriter|StringWriter)")]
    [InlineData(@"^System\.Threading\.(?!CancellationToken$|Interlocked$)")]
    [InlineData(@"^System\.(Activator|Reflection\.(?!MemberInfo))")]
    [InlineData(@"ConditionalWeakTable|^System\.(Random|DateTime|Diagnostics\.(Process|Stopwatch))$")]
    public void The_checker_has_no_floating_point_files_threads_reflection_or_outside_state(string forbidden)
    {
        Assert.Empty(UsesOf(typeof(CertificateChecker), forbidden));
        Assert.NotEmpty(UsesOf(typeof(QuantumCode), forbidden));
    }

    [Fact]
    public void The_checker_has_no_static_variable() => Assert.Empty(
        from type in typeof(CertificateChecker).Assembly.GetTypes()
        where type.Namespace?.StartsWith("Certify", StringComparison.Ordinal) == true
        where !type.IsDefined(typeof(CompilerGeneratedAttribute))
        from field in type.GetFields(BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
        where !field.IsLiteral && !field.IsInitOnly
        select $"{type}.{field.Name}");

    [Fact]
    public void The_table_has_one_row_for_each_type_of_certificate_and_of_evidence()
    {
        Type[] types = [.. typeof(Kinds).Assembly.GetTypes().Where(type => !type.IsAbstract)];
        Assert.All(Blanks<Certificate>(), certificate => Assert.Contains(Kinds.Certificates, kind => kind.Handles(certificate)));
        Assert.Equal(
            Blanks<CodeEvidence>().Select(evidence => evidence.Kind).Order(),
            Kinds.LowerBounds.Select(kind => kind.Name)
                .Concat(Kinds.CodeEvidence.Others.Select(kind => kind.Name)).Append(RankEvidence.KindName).Order());

        IEnumerable<T> Blanks<T>() =>
            types.Where(type => type.IsAssignableTo(typeof(T))).Select(RuntimeHelpers.GetUninitializedObject).Cast<T>();
    }

    private static IEnumerable<string> UsesOf(Type inAssembly, string pattern) => CompiledCode.Uses(inAssembly)
        .Where(use => Regex.IsMatch(use.Used.FullName, pattern))
        .Select(use => $"{use.User.FullName} uses {use.Used.FullName}")
        .Distinct();
}
