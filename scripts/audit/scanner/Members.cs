using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;

namespace Scanner;

/// <param name="Name"><c>Type::Method/arity</c>, the same in every assembly that refers to it.</param>
/// <param name="Arity">The number of arguments, <c>this</c> included.</param>
sealed record Method(string Name, int Arity, bool HasResult);

/// <summary>Turns one assembly's metadata handles into names.</summary>
sealed class Members(MetadataReader metadata)
{
    readonly Dictionary<EntityHandle, Method> methods = [];

    public MetadataReader Metadata => metadata;

    public string AssemblyName { get; } = metadata.GetString(metadata.GetModuleDefinition().Name);

    public Method MethodOf(EntityHandle handle)
    {
        if (handle.Kind == HandleKind.MethodSpecification)
            handle = metadata.GetMethodSpecification((MethodSpecificationHandle)handle).Method;
        if (!methods.TryGetValue(handle, out var method)) methods[handle] = method = ReadMethod(handle);
        return method;
    }

    public Slot FieldOf(EntityHandle handle) => new(Describe(handle).Name, SlotKind.Field);

    public string StringOf(int token) => metadata.GetUserString(MetadataTokens.UserStringHandle(token));

    Method ReadMethod(EntityHandle handle)
    {
        var (name, blob) = Describe(handle);
        var signature = metadata.GetBlobReader(blob);
        var header = signature.ReadSignatureHeader();
        if (header.IsGeneric) signature.ReadCompressedInteger();
        var arity = signature.ReadCompressedInteger() + (header.IsInstance && !header.HasExplicitThis ? 1 : 0);
        var result = signature.ReadSignatureTypeCode();
        while (result is SignatureTypeCode.RequiredModifier or SignatureTypeCode.OptionalModifier)
        {
            signature.ReadTypeHandle();
            result = signature.ReadSignatureTypeCode();
        }
        return new Method($"{name}/{arity}", arity, result != SignatureTypeCode.Void);
    }

    (string Name, BlobHandle Signature) Describe(EntityHandle handle)
    {
        switch (handle.Kind)
        {
            case HandleKind.MethodDefinition:
                var method = metadata.GetMethodDefinition((MethodDefinitionHandle)handle);
                return (MemberName(method.GetDeclaringType(), method.Name), method.Signature);
            case HandleKind.FieldDefinition:
                var field = metadata.GetFieldDefinition((FieldDefinitionHandle)handle);
                return (MemberName(field.GetDeclaringType(), field.Name), field.Signature);
            case HandleKind.MemberReference:
                var member = metadata.GetMemberReference((MemberReferenceHandle)handle);
                return (MemberName(member.Parent, member.Name), member.Signature);
            default:
                var pointer = metadata.GetStandaloneSignature((StandaloneSignatureHandle)handle);
                return ("(function pointer)", pointer.Signature);
        }
    }

    string MemberName(EntityHandle type, StringHandle name) => $"{TypeName(type)}::{metadata.GetString(name)}";

    string TypeName(EntityHandle handle)
    {
        switch (handle.Kind)
        {
            case HandleKind.TypeDefinition:
                var type = metadata.GetTypeDefinition((TypeDefinitionHandle)handle);
                return Qualify(type.IsNested ? type.GetDeclaringType() : default, type.Namespace, type.Name);
            case HandleKind.TypeReference:
                var reference = metadata.GetTypeReference((TypeReferenceHandle)handle);
                var isNested = reference.ResolutionScope.Kind == HandleKind.TypeReference;
                return Qualify(isNested ? reference.ResolutionScope : default, reference.Namespace, reference.Name);
            case HandleKind.TypeSpecification:
                var specification = metadata.GetTypeSpecification((TypeSpecificationHandle)handle);
                var signature = metadata.GetBlobReader(specification.Signature);
                if (signature.ReadSignatureTypeCode() != SignatureTypeCode.GenericTypeInstance) return "(array)";
                signature.ReadSignatureTypeCode(); // Class or value type.
                return TypeName(signature.ReadTypeHandle());
            default:
                return "(module)";
        }
    }

    string Qualify(EntityHandle outer, StringHandle @namespace, StringHandle name) =>
        $"{(outer.IsNil ? metadata.GetString(@namespace) : TypeName(outer))}.{metadata.GetString(name)}";
}
