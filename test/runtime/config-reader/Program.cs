// Answers each line of standard input, a request as JSON, with a line that says what the real readers make of the files.
using System.Configuration;
using System.Text.Json;
using System.Xml;
using Microsoft.Web.XmlTransform;

var options = JsonSerializerOptions.Web;
while (Console.ReadLine() is { } line)
{
    var request = JsonSerializer.Deserialize<Request>(line, options)!;
    Console.WriteLine(JsonSerializer.Serialize(Answer(request), options));
}

static object Answer(Request request)
{
    try
    {
        if (request.Transform is not null) Transform(request.Config, request.Transform);
        return Load(request.Config);
    }
    catch (Exception error) when (error is ConfigurationException or XmlException or XmlTransformationException)
    {
        return new { Failure = error.Message };
    }
}

// Changes the file in place, as publishing does to its copy. Without a logger, an error throws and a warning passes.
static void Transform(string config, string transform)
{
    using var document = new XmlTransformableDocument { PreserveWhitespace = true };
    document.LoadXml(File.ReadAllText(config));
    using var transformation = new XmlTransformation(transform);
    transformation.Apply(document);
    File.WriteAllText(config, document.OuterXml);
}

static object Load(string config)
{
    var map = new ExeConfigurationFileMap { ExeConfigFilename = config };
    var configuration = ConfigurationManager.OpenMappedExeConfiguration(map, ConfigurationUserLevel.None);
    var keys = configuration.AppSettings.Settings.Cast<KeyValueConfigurationElement>();

    // .NET Framework reads this element in native code, which has no counterpart here.
    var document = new XmlDocument();
    document.Load(config);
    var lists = document.SelectNodes("/configuration/runtime/AppContextSwitchOverrides/@value")!.Cast<XmlNode>();
    return new
    {
        AppSettings = keys.Select(key => new[] { key.Key, key.Value }).ToList(),
        Lists = lists.Select(list => list.Value).ToList(),
    };
}

record Request(string Config, string? Transform);
