// Reads the paths of one library's binaries from standard input, one a line, and prints as JSON
//   reads:    each name that reaches AppContext, and where it is written
//   literals: every string that could be a name, wherever it goes
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.Json;
using Scanner;

var flows = new FlowGraph();
var reads = new List<Read>();
var literals = new HashSet<string>();

while (Console.ReadLine() is { } path)
{
    var bytes = File.ReadAllBytes(path);
    using var image = new PEReader(new MemoryStream(bytes));
    if (bytes is [(byte)'M', (byte)'Z', ..] && image.HasMetadata)
    {
        var members = new Members(image.GetMetadataReader());
        MethodTracer.TraceAll(image, members, flows);
        reads.AddRange(FeatureSwitches.DefinedIn(image, members));
        literals.UnionWith(Literals.InAssembly(members.Metadata));
    }
    else
    {
        var found = Literals.InNativeCode(bytes).ToList();
        reads.AddRange(found.Where(IsGCSetting).Select(name => new Read(name, Path.GetFileName(path))));
        literals.UnionWith(found);
    }
}

Slot[] nameParameters =
[
    Slot.Argument("System.AppContext::TryGetSwitch/2", 0),
    Slot.Argument("System.AppContext::GetData/1", 0),
    Slot.Argument("System.AppDomain::GetData/2", 1), // Argument 0 is `this`.
    // Before .NET 7 this wrapper of WPF's hides its call to AppContext from the tracer.
    Slot.Argument("System.LocalAppContext::GetCachedSwitchValue/2", 0),
];
reads.AddRange(nameParameters.SelectMany(flows.StringsReaching));

Console.WriteLine(JsonSerializer.Serialize(new { reads = reads.Distinct(), literals }, JsonSerializerOptions.Web));

// Native code cannot be traced, but the collector's settings are known by their prefix.
static bool IsGCSetting(string text) => text.StartsWith("System.GC.", StringComparison.Ordinal) && text[^1] != '.';
