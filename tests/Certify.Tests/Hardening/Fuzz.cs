using Certify.Checker.Certificates;

namespace Certify.Tests.Hardening;

internal static class Fuzz
{
    /// <summary>Every input must be read or refused with a message. A hang shows as a test that never ends.</summary>
    public static void Survives<T>(IEnumerable<T> inputs, Action<T> read)
    {
        int refused = 0;
        Dictionary<string, string> crashes = [];
        foreach (var input in inputs)
        {
            try
            {
                read(input);
            }
            catch (Exception error) when (error is InputException or MalformedCertificateException)
            {
                refused++;
            }
            catch (Exception error)
            {
                string place = error.StackTrace!.Split('\n').First(line => line.Contains("Certify."));
                crashes.TryAdd(place, $"{error.GetType().Name}: {error.Message}\n{place}\n{(input is byte[] bytes ? System.Text.Encoding.UTF8.GetString(bytes) : input)}");
            }
        }
        Assert.True(crashes.Count == 0, string.Join("\n\n", crashes.Values));
        Assert.NotEqual(0, refused);
    }
}
