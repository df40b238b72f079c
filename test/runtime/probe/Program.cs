// For each switch named on the command line, prints a JSON array of the text that the host
// handed over and the value that its reader took. Either is null if there is none.
using var output = new StreamWriter(Console.OpenStandardOutput());
foreach (string name in args)
{
    object? value = name.StartsWith("DOTNET_", StringComparison.Ordinal) ? VariableEffects.Of(name) : Effects.Of(name);
    output.WriteLine($"[{Json(AppContext.GetData(name))},{Json(value)}]");
}

// System.Text.Json would double the time of a run, and would not fit the smallest heaps.
static string Json(object? value)
{
    if (value is null) return "null";
    var json = new System.Text.StringBuilder("\"");
    foreach (char unit in value is bool flag ? (flag ? "true" : "false") : $"{value}")
    {
        json.Append("\\u").Append(((int)unit).ToString("x4"));
    }
    return json.Append('"').ToString();
}
