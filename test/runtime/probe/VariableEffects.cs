using System.Reflection;

/// <summary>What the runtime made of an environment variable. The tests give it 1600 MiB of memory to take shares of.</summary>
static class VariableEffects
{
    const long OnePercent = 16 * 1024 * 1024;
    const BindingFlags AnyStatic = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    public static object? Of(string variable) => variable["DOTNET_".Length..] switch
    {
        "gcServer" => Effects.Of("System.GC.Server"),
        "gcConcurrent" => Effects.Of("System.GC.Concurrent"),
        "GCRetainVM" => Effects.Of("System.GC.RetainVM"),
        "GCNoAffinitize" => GC.GetConfigurationVariables()["NoAffinitize"],
        "GCHeapHardLimit" => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes,
        "GCHeapHardLimitPercent" => Percent(GC.GetGCMemoryInfo().TotalAvailableMemoryBytes),
        "GCHighMemPercent" => Percent(GC.GetGCMemoryInfo().HighMemoryLoadThresholdBytes),
        "TieredCompilation" => Effects.Of("System.Runtime.TieredCompilation"),
        "DefaultStackSize" or "Thread_DefaultStackSize" => Effects.Of("System.Threading.DefaultStackSize"),
        "PROCESSOR_COUNT" => Environment.ProcessorCount,
        "ThreadPool_ForceMinWorkerThreads" => Effects.Of("System.Threading.ThreadPool.MinThreads"),
        "ThreadPool_ForceMaxWorkerThreads" => Effects.Of("System.Threading.ThreadPool.MaxThreads"),
        "ThreadPool_ThreadTimeoutMs" => OfThreadPool("", "ThreadPoolThreadTimeoutMs"),
        "HillClimbing_Disable" => OfThreadPool("+HillClimbing", "IsDisabled"),
        "SYSTEM_GLOBALIZATION_INVARIANT" => Static("System.Globalization.GlobalizationMode", "Invariant"),
        "SYSTEM_GLOBALIZATION_PREDEFINED_CULTURES_ONLY" =>
            Static("System.Globalization.GlobalizationMode", "PredefinedCulturesOnly"),
        "SYSTEM_NET_HTTP_SOCKETSHTTPHANDLER_HTTP2SUPPORT" =>
            Static("System.Net.Http.GlobalHttpSettings+SocketsHttpHandler, System.Net.Http", "AllowHttp2"),
        "SYSTEM_NET_HTTP_SOCKETSHTTPHANDLER_MAXCONNECTIONSPERSERVER" =>
            Effects.Of("System.Net.SocketsHttpHandler.MaxConnectionsPerServer"),
        "SYSTEM_NET_SOCKETS_INLINE_COMPLETIONS" =>
            Static("System.Net.Sockets.SocketAsyncEngine, System.Net.Sockets", "InlineSocketCompletionsEnabled"),
        _ => throw new ArgumentException($"The probe cannot observe {variable}."),
    };

    static long Percent(long bytes) => (bytes + OnePercent / 2) / OnePercent;

    /// <summary>On .NET 8 the pool takes over the native settings when it is first used.</summary>
    static object? OfThreadPool(string nestedType, string member)
    {
        ThreadPool.GetMinThreads(out _, out _);
        return Static("System.Threading.PortableThreadPool" + nestedType, member);
    }

    /// <summary>No public API shows these.</summary>
    static object? Static(string typeName, string member)
    {
        Type type = Type.GetType(typeName, throwOnError: true)!;
        return type.GetProperty(member, AnyStatic)?.GetValue(null) ?? type.GetField(member, AnyStatic)!.GetValue(null);
    }
}
