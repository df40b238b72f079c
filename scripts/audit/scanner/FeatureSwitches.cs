using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Xml.Linq;

namespace Scanner;

/// <summary>The switches that an assembly declares to the trimmer, which may act on one that no code reads.</summary>
static class FeatureSwitches
{
    const string AttributeConstructor = "System.Diagnostics.CodeAnalysis.FeatureSwitchDefinitionAttribute::.ctor/2";

    static readonly string[] TrimmerResources =
        ["ILLink.Substitutions.xml", "ILLink.LinkAttributes.xml", "ILLink.Descriptors.xml"];

    public static IEnumerable<Read> DefinedIn(PEReader image, Members members) =>
        InAttributes(members).Concat(InTrimmerResources(image, members.Metadata))
            .Select(name => new Read(name, $"{members.AssemblyName} (declared to the trimmer)"));

    static IEnumerable<string> InAttributes(Members members) =>
        from attribute in members.Metadata.CustomAttributes.Select(members.Metadata.GetCustomAttribute)
        where members.MethodOf(attribute.Constructor).Name == AttributeConstructor
        select FirstArgument(members.Metadata.GetBlobReader(attribute.Value));

    // The only form before .NET 9, and still in use.
    static IEnumerable<string> InTrimmerResources(PEReader image, MetadataReader metadata) =>
        from resource in metadata.ManifestResources.Select(metadata.GetManifestResource)
        where resource.Implementation.IsNil
        where TrimmerResources.Contains(metadata.GetString(resource.Name))
        from feature in XDocument.Load(Open(image, resource)).Descendants().Attributes("feature")
        select feature.Value;

    static string FirstArgument(BlobReader value)
    {
        value.ReadUInt16(); // The prolog.
        return value.ReadSerializedString() ?? "";
    }

    static MemoryStream Open(PEReader image, ManifestResource resource)
    {
        var address = image.PEHeaders.CorHeader!.ResourcesDirectory.RelativeVirtualAddress + (int)resource.Offset;
        var reader = image.GetSectionData(address).GetReader();
        return new MemoryStream(reader.ReadBytes(reader.ReadInt32()));
    }
}
