namespace Scanner;

/// <summary>A name, and the method or file that spells it. A <c>*</c> stands for a part computed at run time.</summary>
sealed record Read(string Name, string Site);

/// <summary>What is known about an operand without running the code.</summary>
abstract record Value
{
    public static readonly Value Unknown = new Opaque();

    sealed record Opaque : Value;
}

sealed record Literal(string Text, string Site) : Value;

sealed record Concatenation(Value Left, Value Right) : Value;

/// <summary>The operand where two branches meet.</summary>
sealed record Either(Value First, Value Second) : Value;

/// <summary>A place that holds values: an argument, a local, a method's result or a field.</summary>
sealed record Slot(string Member, SlotKind Kind, int Index = 0) : Value
{
    public static Slot Argument(string method, int index) => new(method, SlotKind.Argument, index);
}

enum SlotKind { Argument, Local, Result, Field }
