using Certify;
using Certify.Cli;

using Signals signals = new();
Terminal terminal = new(Open(() => Console.Out), Open(() => Console.Error), !Console.IsErrorRedirected, signals.Stop)
{
    Grace = new(TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(2), TimeSpan.FromSeconds(2.5)),
};
Cleanup.Exit(CertifyApp.Run(args, terminal));

static TextWriter Open(Func<TextWriter> stream)
{
    try
    {
        return stream();
    }
    catch (Exception error) when (error is IOException or UnauthorizedAccessException)
    {
        // The caller closed it.
        return TextWriter.Null;
    }
}
