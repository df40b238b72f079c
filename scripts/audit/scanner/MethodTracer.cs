using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;
using static System.Reflection.Metadata.ILOpCode;

namespace Scanner;

/// <summary>Follows the evaluation stack through one method and records what is assigned where.</summary>
sealed class MethodTracer(Method method, Members members, FlowGraph flows)
{
    readonly Dictionary<int, Value[]> stackAtBranchTarget = [];
    List<Value> stack = [];

    public static void TraceAll(PEReader image, Members members, FlowGraph flows)
    {
        foreach (var handle in members.Metadata.MethodDefinitions)
        {
            var definition = members.Metadata.GetMethodDefinition(handle);
            var isIL = (definition.ImplAttributes & MethodImplAttributes.CodeTypeMask) == MethodImplAttributes.IL;
            if (!isIL || definition.RelativeVirtualAddress == 0) continue;
            var body = image.GetMethodBody(definition.RelativeVirtualAddress);
            new MethodTracer(members.MethodOf(handle), members, flows).Trace(body);
        }
    }

    // One forward pass is enough: ECMA-335 III.1.7.5 makes the stack at every instruction known from those before it.
    void Trace(MethodBodyBlock body)
    {
        foreach (var instruction in Instruction.Decode(body.GetILReader()))
        {
            if (stackAtBranchTarget.Remove(instruction.Offset, out var incoming)) stack = [.. Merge(incoming)];
            Execute(instruction);
            foreach (var target in instruction.Targets)
                stackAtBranchTarget[target] = Merge(stackAtBranchTarget.GetValueOrDefault(target, []));
            if (!instruction.FallsThrough) stack.Clear();
        }
    }

    Value[] Merge(Value[] other)
    {
        if (other.Length != stack.Count) return other.Length > stack.Count ? other : [.. stack];
        return [.. other.Zip(stack, (a, b) => ReferenceEquals(a, b) ? a : new Either(a, b))];
    }

    void Execute(Instruction instruction)
    {
        var (code, operand) = (instruction.Code, instruction.Operand);
        switch (code)
        {
            case Ldstr: stack.Add(Text(operand)); break;
            case >= Ldarg_0 and <= Ldarg_3: stack.Add(Argument(code - Ldarg_0)); break;
            case Ldarg or Ldarg_s: stack.Add(Argument(operand)); break;
            case Starg or Starg_s: flows.Assign(Argument(operand), Take()); break;
            case >= Ldloc_0 and <= Ldloc_3: stack.Add(Local(code - Ldloc_0)); break;
            case Ldloc or Ldloc_s: stack.Add(Local(operand)); break;
            case >= Stloc_0 and <= Stloc_3: flows.Assign(Local(code - Stloc_0), Take()); break;
            case Stloc or Stloc_s: flows.Assign(Local(operand), Take()); break;
            case Ldsfld: stack.Add(Field(operand)); break;
            case Ldfld: Take(); stack.Add(Field(operand)); break;
            case Stsfld: flows.Assign(Field(operand), Take()); break;
            case Stfld: flows.Assign(Field(operand), Take()); Take(); break;
            case Ret: flows.Assign(new Slot(method.Name, SlotKind.Result), Take()); break;
            case Dup: var top = Take(); stack.AddRange(top, top); break;
            case Calli: Take(); Invoke(Callee(operand)); break;
            case Call or Callvirt: Invoke(Callee(operand)); break;
            case Newobj: Construct(Callee(operand)); break;
            default:
                for (var i = 0; i < instruction.Pops; i++) Take();
                for (var i = 0; i < instruction.Pushes; i++) stack.Add(Value.Unknown);
                break;
        }
    }

    void Invoke(Method callee)
    {
        if (callee.Name.StartsWith("System.String::Concat/", StringComparison.Ordinal))
        {
            var text = Take();
            for (var i = 1; i < callee.Arity; i++) text = new Concatenation(Take(), text);
            stack.Add(text);
            return;
        }
        PassArguments(callee, first: 0);
        if (callee.HasResult) stack.Add(new Slot(callee.Name, SlotKind.Result));
    }

    void Construct(Method constructor)
    {
        PassArguments(constructor, first: 1);
        stack.Add(Value.Unknown);
    }

    void PassArguments(Method callee, int first)
    {
        for (var index = callee.Arity - 1; index >= first; index--)
            flows.Assign(Slot.Argument(callee.Name, index), Take());
    }

    // The stack is empty at a void return, and at the start of a handler, whose exception no instruction pushed.
    Value Take()
    {
        if (stack.Count == 0) return Value.Unknown;
        var top = stack[^1];
        stack.RemoveAt(stack.Count - 1);
        return top;
    }

    Literal Text(int token) => new(members.StringOf(token), $"{members.AssemblyName} {method.Name}");

    Slot Argument(int index) => Slot.Argument(method.Name, index);

    Slot Local(int index) => new(method.Name, SlotKind.Local, index);

    Slot Field(int token) => members.FieldOf(MetadataTokens.EntityHandle(token));

    Method Callee(int token) => members.MethodOf(MetadataTokens.EntityHandle(token));
}
