namespace Certify.Tests.Harness;

/// <summary>With CERTIFY_ALL set, the tests include those that are too long for CI.</summary>
internal static class LongRun
{
    public static bool IsOn { get; } = !string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CERTIFY_ALL"));

    /// <summary>Skips the test in a short run.</summary>
    public static void Require(bool isLong = true) => Skip.If(isLong && !IsOn, "it is long; set CERTIFY_ALL to run it");
}
