using System.Diagnostics;
using System.Reflection;
using System.Runtime;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

/// <summary>What the runtime made of a switch, taken from its behaviour and never from parsing the text again.</summary>
static class Effects
{
    public static object? Of(string name) => name switch
    {
        "System.GC.Concurrent" => GCSettings.LatencyMode != GCLatencyMode.Batch,
        "System.GC.Server" => GCSettings.IsServerGC,
        "System.GC.RetainVM" => Collector("RetainVM"),
        "System.GC.HighMemoryPercent" => Collector("GCHighMemPercent"),
        "System.GC.LOHThreshold" => Collector("LOHThreshold"),
        _ when name.StartsWith("System.GC.", StringComparison.Ordinal) => Collector("GC" + name["System.GC.".Length..]),
        "System.Runtime.TieredCompilation" => !StartsOptimized(),
        "System.Threading.DefaultStackSize" or "DEFAULT_STACK_SIZE" => StackSizeOfNewThread(),
        "System.Threading.ThreadPool.MinThreads" => MinThreads(),
        "System.Threading.ThreadPool.MaxThreads" => MaxThreads(),
        "System.Net.SocketsHttpHandler.MaxConnectionsPerServer" => MaxConnections(),
        "System.Security.Cryptography.Pkcs12UnspecifiedPasswordIterationLimit" => IterationLimit(),
        "Microsoft.NETCore.DotNetHostPolicy.SetAppPaths" => AppContext.GetData("APP_PATHS") is not null,
        _ => AppContext.TryGetSwitch(name, out bool isOn) ? isOn : null,
    };

    /// <summary>The collector reports its unsigned numbers as signed ones.</summary>
    static object? Collector(string variable) => GC.GetConfigurationVariables().GetValueOrDefault(variable) switch
    {
        long number => unchecked((ulong)number),
        var other => other,
    };

    /// <summary>Only optimized code inlines, and with tiered compilation a method starts unoptimized.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    static bool StartsOptimized() => RunningMethod() == nameof(StartsOptimized);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static string? RunningMethod() => new StackFrame(0).GetMethod()?.Name;

    static int MinThreads()
    {
        ThreadPool.GetMinThreads(out int workers, out _);
        return workers;
    }

    static int MaxThreads()
    {
        ThreadPool.GetMaxThreads(out int workers, out _);
        return workers;
    }

    static int MaxConnections()
    {
        using var handler = new SocketsHttpHandler();
        return handler.MaxConnectionsPerServer;
    }

    /// <summary>No public API shows it.</summary>
    static object? IterationLimit() =>
        Type.GetType("System.LocalAppContextSwitches, System.Security.Cryptography", throwOnError: true)!
            .GetProperty("Pkcs12UnspecifiedPasswordIterationLimit", BindingFlags.Static | BindingFlags.NonPublic)!
            .GetValue(null);

    static nuint StackSizeOfNewThread()
    {
        nuint size = 0;
        var thread = new Thread(() =>
        {
            byte[] attributes = new byte[128];
            pthread_getattr_np(pthread_self(), attributes);
            pthread_attr_getstacksize(attributes, out size);
        });
        thread.Start();
        thread.Join();
        return size;
    }

    [DllImport("libc")]
    static extern nint pthread_self();

    [DllImport("libc")]
    static extern int pthread_getattr_np(nint thread, [Out] byte[] attributes);

    [DllImport("libc")]
    static extern int pthread_attr_getstacksize(byte[] attributes, out nuint size);
}
