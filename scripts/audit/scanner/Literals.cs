using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Text;
using System.Text.RegularExpressions;

namespace Scanner;

/// <summary>The strings in a binary that have the shape of a switch's name.</summary>
static partial class Literals
{
    public static IEnumerable<string> InAssembly(MetadataReader metadata)
    {
        var handle = default(UserStringHandle);
        while (!(handle = metadata.GetNextHandle(handle)).IsNil)
        {
            var text = metadata.GetUserString(handle);
            if (Name().Match(text) is { Success: true } match && match.Length == text.Length) yield return text;
        }
    }

    /// <summary>Native code holds both narrow and wide strings, the wide ones at even offsets.</summary>
    public static IEnumerable<string> InNativeCode(byte[] bytes) =>
        from encoding in new[] { Encoding.Latin1, Encoding.Unicode }
        from match in Name().Matches(encoding.GetString(bytes))
        select match.Value;

    [GeneratedRegex("[A-Za-z][A-Za-z0-9_.:-]{7,}")]
    private static partial Regex Name();
}
