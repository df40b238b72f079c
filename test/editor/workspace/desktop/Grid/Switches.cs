static class Switches
{
    public static bool UseStableSort => System.AppContext.TryGetSwitch("Contoso.Grid.UseStableSort", out var on) && on;
}
