package org.realqe.release;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a program may rely on in a type, one fact a line, so that an addition leaves every line as it was. */
final class Signatures {
    /** Marks the one kind of fact that binds the user, and so may go but not come. */
    static final String DUTY = ": implementers write ";

    private Signatures() {}

    static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    static List<String> of(Class<?> type) {
        List<String> facts = new ArrayList<>();
        facts.add(modifiers(type.getModifiers()) + kind(type) + parameters(type.getTypeParameters()));
        parents(type).forEach(parent -> facts.add("is a " + parent.getTypeName()));
        if (type.isRecord()) {
            facts.add(Stream.of(type.getRecordComponents())
                    .map(part -> part.getGenericType().getTypeName() + " " + part.getName())
                    .collect(Collectors.joining(", ", "components (", ")")));
        }
        for (int i = 0; type.isEnum() && i < type.getEnumConstants().length; i++) {
            facts.add("constant " + i + " is " + ((Enum<?>) type.getEnumConstants()[i]).name());
        }
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field.getModifiers()) && !field.isEnumConstant()) {
                facts.add(
                        modifiers(field.getModifiers()) + field.getGenericType().getTypeName() + " " + field.getName());
            }
        }
        Stream.<Executable>concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .forEach(member -> facts.add(signature(member)));
        Stream<String> duties = Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && !type.isSealed())
                .map(method -> DUTY + signature(method));
        return Stream.concat(facts.stream().map(fact -> ": " + fact), duties)
                .map(fact -> type.getName() + fact)
                .sorted()
                .toList();
    }

    /** A class that programs cannot name promises only its own parents. */
    private static Stream<Type> parents(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .flatMap(parent -> parent instanceof Class<?> hidden && !Modifier.isPublic(hidden.getModifiers())
                        ? parents(hidden)
                        : Stream.of(parent));
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return type.isSealed() ? "sealed interface" : "interface";
        }
        return type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    }

    private static String signature(Executable member) {
        String name = member instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "new";
        String arguments = names(member.getGenericParameterTypes(), ", ");
        String thrown = names(member.getGenericExceptionTypes(), ", ");
        return modifiers(member.getModifiers() & ~Modifier.FINAL)
                + (parameters(member.getTypeParameters()) + " " + name).strip()
                + "(" + (member.isVarArgs() ? arguments.replaceFirst("\\[]$", "...") : arguments) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String modifiers(int all) {
        return Modifier.toString(all & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL)) + " ";
    }

    private static String parameters(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                        .collect(Collectors.joining(", ", "<", ">"));
    }

    private static String names(Type[] types, String separator) {
        return Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(separator));
    }
}
