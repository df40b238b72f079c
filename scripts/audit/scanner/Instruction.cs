using System.Reflection.Emit;
using System.Reflection.Metadata;

namespace Scanner;

/// <param name="Operand">A metadata token, or the index of an argument or local.</param>
/// <param name="Targets">The offsets to which it can branch.</param>
readonly record struct Instruction(int Offset, OpCode OpCode, int Operand, int[] Targets)
{
    static readonly Dictionary<short, OpCode> ByValue = typeof(OpCodes).GetFields()
        .Select(field => (OpCode)field.GetValue(null)!)
        .ToDictionary(opCode => opCode.Value);

    public ILOpCode Code => (ILOpCode)OpCode.Value;

    public bool FallsThrough =>
        OpCode.FlowControl is not (FlowControl.Branch or FlowControl.Return or FlowControl.Throw);

    public int Pushes => OpCode.StackBehaviourPush switch
    {
        StackBehaviour.Push0 => 0,
        StackBehaviour.Push1_push1 => 2,
        _ => 1,
    };

    /// <summary>Not for calls, whose signature decides.</summary>
    public int Pops => OpCode.StackBehaviourPop switch
    {
        StackBehaviour.Pop0 => 0,
        StackBehaviour.Pop1 or StackBehaviour.Popi or StackBehaviour.Popref => 1,
        StackBehaviour.Popi_popi_popi or (>= StackBehaviour.Popref_popi_popi and <= StackBehaviour.Popref_popi_popref)
            or StackBehaviour.Popref_popi_pop1 => 3,
        _ => 2,
    };

    public static IEnumerable<Instruction> Decode(BlobReader il)
    {
        while (il.RemainingBytes > 0) yield return ReadOne(ref il);
    }

    static Instruction ReadOne(ref BlobReader il)
    {
        const int TwoBytePrefix = 0xFE;
        var offset = il.Offset;
        int first = il.ReadByte();
        var opCode = ByValue[(short)(first == TwoBytePrefix ? first << 8 | il.ReadByte() : first)];
        var operand = opCode.OperandType switch
        {
            OperandType.InlineNone => 0,
            OperandType.ShortInlineVar => il.ReadByte(),
            OperandType.ShortInlineI or OperandType.ShortInlineBrTarget => il.ReadSByte(),
            OperandType.InlineVar => il.ReadUInt16(),
            OperandType.InlineI8 or OperandType.InlineR => (int)il.ReadInt64(),
            _ => il.ReadInt32(),
        };
        int[] targets = opCode.OperandType switch
        {
            OperandType.InlineBrTarget or OperandType.ShortInlineBrTarget => [il.Offset + operand],
            OperandType.InlineSwitch => ReadJumpTable(ref il, operand),
            _ => [],
        };
        return new Instruction(offset, opCode, operand, targets);
    }

    static int[] ReadJumpTable(ref BlobReader il, int count)
    {
        var end = il.Offset + count * sizeof(int);
        var targets = new int[count];
        for (var i = 0; i < count; i++) targets[i] = end + il.ReadInt32();
        return targets;
    }
}
