using System;

namespace Contoso.Grid
{
    internal static class Switches
    {
        /// <summary>Keeps rows with equal keys in their original order, as version 1 did.</summary>
        public static bool UseStableSort => IsOn("Contoso.Grid.UseStableSort");

        private static bool IsOn(string name) => AppContext.TryGetSwitch(name, out var on) && on;
    }
}
