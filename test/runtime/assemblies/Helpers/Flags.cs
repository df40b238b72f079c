namespace Helpers;

public static class Flags
{
    public static bool IsOn(string name) => System.AppContext.TryGetSwitch("Shared." + name, out var on) && on;
}
