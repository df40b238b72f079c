namespace Scanner;

/// <summary>
/// Every assignment in a library, whatever its order or caller. Walking back from a parameter finds the strings that
/// can arrive there, through any depth of wrappers and across assemblies.
/// </summary>
sealed class FlowGraph
{
    static readonly Read Computed = new("*", "");

    readonly Dictionary<Slot, List<Value>> assignments = [];

    public void Assign(Slot slot, Value value)
    {
        if (value == Value.Unknown) return;
        if (!assignments.TryGetValue(slot, out var values)) assignments[slot] = values = [];
        values.Add(value);
    }

    public IEnumerable<Read> StringsReaching(Slot slot) => Resolve(slot, []).Where(read => read.Name.Trim('*') != "");

    List<Read> Resolve(Value value, HashSet<Slot> path) => value switch
    {
        Literal literal => [new Read(literal.Text, literal.Site)],
        Either either => [.. Resolve(either.First, path), .. Resolve(either.Second, path)],
        Concatenation parts => Join(Resolve(parts.Left, path), Resolve(parts.Right, path)),
        Slot slot => ResolveSlot(slot, path),
        _ => [Computed],
    };

    List<Read> ResolveSlot(Slot slot, HashSet<Slot> path)
    {
        if (!assignments.TryGetValue(slot, out var values) || !path.Add(slot)) return [Computed];
        var reads = values.Distinct().SelectMany(value => Resolve(value, path)).Distinct().ToList();
        path.Remove(slot);
        return reads;
    }

    static List<Read> Join(List<Read> lefts, List<Read> rights) =>
    [
        .. from left in lefts
           from right in rights
           select new Read(left.Name + right.Name, right == Computed ? left.Site : right.Site),
    ];
}
