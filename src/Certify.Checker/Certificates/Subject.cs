namespace Certify.Checker.Certificates;

/// <summary>What a certificate is about, held in full.</summary>
internal abstract record Subject
{
    public const string Unnamed = "code";

    /// <summary>A label, and the stem of the files written. It proves nothing.</summary>
    public string Name { get; init; } = Unnamed;

    /// <summary>A recipe that builds this subject without reading a file. The checker does not run it.</summary>
    public string? Recipe { get; init; }

    /// <summary>
    /// What was assumed or noticed while reading or building it, for the user. Not part of a certificate.
    /// </summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    public abstract string Kind { get; }

    /// <summary>The subject with the name and the recipe that its JSON gives.</summary>
    public static T Labelled<T>(T subject, JsonField json) where T : Subject =>
        subject with { Name = json["name"].Text(), Recipe = json.Optional("recipe")?.Text() };

    public bool SameAs(Subject other) => Kind == other.Kind && Content().ToString() == other.Content().ToString();

    /// <summary>
    /// An object with all that defines the subject: two subjects of one kind are the same if these are.
    /// </summary>
    public abstract Json Content();

    public Json ToJson() =>
        Json.Object([("kind", Kind), ("name", Name), ("recipe", Json.Optional(Recipe)), .. Content().Members]);
}
