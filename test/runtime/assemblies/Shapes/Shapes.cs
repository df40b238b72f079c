using System.Diagnostics.CodeAnalysis;

namespace Shapes;

// The ways in which libraries spell a switch's name. assemblies.test.mjs lists what each must give.
public class Reads
{
    const string ConstantName = "Shapes.Constant";
    static readonly string Prefix = "Shapes.";
    static readonly Flag Stored = new("Shapes.Stored");

    static bool Read(string name) => AppContext.TryGetSwitch(name, out var on) && on;
    static bool ReadIn(string area, string name) => Read($"{Prefix}{area}.{name}.Enabled");
    static string Qualified(string name) => Prefix + name;

    public static bool Constant => Read(ConstantName);
    public static bool Initialized { get; } = Read("Shapes.Initialized");
    [FeatureSwitchDefinition("Shapes.Feature")] public static bool Feature => true;

    public bool Interpolated() => ReadIn("A", "One") || ReadIn("B", "Two");
    public bool Returned() => Read(Qualified("Returned")) && Qualified("NeverRead") != "";
    public bool Formatted() => Read(string.Format("{0}Formatted.{1}", Prefix, "Name"));
    public bool Handler() => Read($"{Prefix}{typeof(Reads).Name}.{Qualified("X")}.{Prefix}End");
    public bool ByType() => Read(typeof(Reads).FullName + ".ByType");
    public bool Branch(bool left) => Read(left ? "Shapes.Left" : "Shapes.Right");
    public bool Computed(int number) => Read("Shapes.Number" + number);
    public bool Field() => Stored.IsOn;
    public bool Generic() => Cache<int>.Get<long>("Shapes.Generic");
    public bool Interface(ISource source) => source.Has("Shapes.Interface");
    public Func<bool> Lambda() => () => Read("Shapes.Lambda");
    public bool Shared() => Helpers.Flags.IsOn("Elsewhere");
    public object Data() => AppContext.GetData("Shapes.Data") ?? AppDomain.CurrentDomain.GetData("Shapes.Domain");

    public bool Appended()
    {
        var name = "Shapes.App";
        name += "ended";
        return Read(name);
    }

    public bool Loop()
    {
        foreach (var name in new[] { "Shapes.First", "Shapes.Second" }) if (Read(name)) return true;
        return false;
    }

    public async Task<bool> Async()
    {
        var name = "Shapes.Async";
        await Task.Yield();
        return Read(name);
    }

    static class Cache<T>
    {
        public static bool Get<U>(string name) => Read(name);
    }

    sealed class Flag(string name)
    {
        public bool IsOn => Read(name);
    }

    sealed class Source : ISource
    {
        bool ISource.Has(string name) => Read(name);
    }
}

public interface ISource
{
    bool Has(string name);
}

public abstract class Module
{
    protected abstract string Name { get; }
    public bool IsOn() => AppContext.TryGetSwitch(Name, out _);
}

sealed class Printing : Module
{
    protected override string Name => "Shapes.Override";
}
