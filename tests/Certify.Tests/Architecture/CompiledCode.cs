using Mono.Cecil;

namespace Certify.Tests.Architecture;

/// <summary>Reads a compiled library, to see what each of its types uses.</summary>
internal static class CompiledCode
{
    /// <summary>Each use of a type by another, with nested types under the name of their outermost.</summary>
    public static List<(TypeReference User, TypeReference Used)> Uses(Type inAssembly)
    {
        var module = ModuleDefinition.ReadModule(new MemoryStream(File.ReadAllBytes(inAssembly.Assembly.Location)));
        return
        [
            .. from type in module.GetTypes()
               where Outermost(type).Namespace.StartsWith("Certify", StringComparison.Ordinal)
               from used in TypesUsedBy(type).SelectMany(WithArguments)
               select (Outermost(type), Outermost(used)),
        ];
    }

    private static TypeReference Outermost(TypeReference type) => type.IsNested ? Outermost(type.DeclaringType) : type;

    private static IEnumerable<TypeReference> TypesUsedBy(TypeDefinition type)
    {
        var bodies = type.Methods.Where(method => method.HasBody).Select(method => method.Body);
        return
        [
            .. TypesIn(type.BaseType),
            .. type.Fields.Select(field => field.FieldType),
            .. type.Interfaces.Select(implemented => implemented.InterfaceType),
            .. type.Methods.SelectMany(TypesIn),
            .. bodies.SelectMany(body => body.Instructions).SelectMany(instruction => TypesIn(instruction.Operand)),
            .. bodies.SelectMany(body => body.Variables).Select(variable => variable.VariableType),
        ];
    }

    private static IEnumerable<TypeReference> TypesIn(object? operand) => operand switch
    {
        TypeReference type => [type],
        GenericInstanceMethod method => [.. TypesIn(method.ElementMethod), .. method.GenericArguments],
        MethodReference method =>
            [method.DeclaringType, method.ReturnType, .. method.Parameters.Select(each => each.ParameterType)],
        FieldReference field => [field.DeclaringType, field.FieldType],
        _ => [],
    };

    private static IEnumerable<TypeReference> WithArguments(TypeReference type) => type switch
    {
        GenericInstanceType generic => generic.GenericArguments.SelectMany(WithArguments).Append(generic.ElementType),
        TypeSpecification wrapped => WithArguments(wrapped.ElementType),
        GenericParameter => [],
        _ => [type],
    };
}
