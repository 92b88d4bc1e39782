package org.realqe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicSurfaceTest {
    private static List<Class<?>> publicTypes() throws Exception {
        List<Class<?>> types = new ArrayList<>();
        try (Stream<Path> files = Files.list(Path.of("src/main/java/org/realqe"))) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (Character.isUpperCase(name.charAt(0))) {
                    types.addAll(List.of(Class.forName("org.realqe." + name.replace(".java", ""))
                            .getNestMembers()));
                }
            }
        }
        types.removeIf(type ->
                !isVisible(type.getModifiers()) || !isVisible(type.getNestHost().getModifiers()));
        assertTrue(types.contains(Formula.Visitor.class));
        return types;
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    @Test
    void noInternalTypeIsInASignature() throws Exception {
        List<String> signatures = new ArrayList<>();
        for (Class<?> type : publicTypes()) {
            signatures.add(type.getGenericSuperclass() + Arrays.toString(type.getGenericInterfaces()));
            Stream.<Executable>concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
                    .filter(member -> isVisible(member.getModifiers()))
                    .forEach(member -> signatures.add(member.toGenericString()));
            Stream.of(type.getFields()).forEach(field -> signatures.add(field.toGenericString()));
        }
        signatures.removeIf(signature -> !signature.contains(".internal.") && !signature.contains("cc.redberry"));
        assertEquals(List.of(), signatures);
    }

    @Test
    void everyClassAndFieldIsFinal() throws Exception {
        for (Class<?> type : publicTypes()) {
            assertTrue(type.isInterface() || Modifier.isFinal(type.getModifiers()), type.getName());
            for (Field field : type.getDeclaredFields()) {
                assertTrue(field.isSynthetic() || Modifier.isFinal(field.getModifiers()), field.toString());
            }
        }
    }

    @Test
    void thePublicEnumsMirrorTheInternalOnes() {
        assertEquals(names(org.realqe.formats.internal.Syntax.values()), names(Syntax.values()));
        assertEquals(names(org.realqe.logic.internal.Relation.values()), names(Relation.values()));
        assertEquals(names(org.realqe.qe.internal.task.MethodChoice.values()), names(Method.values()));
    }

    private static List<String> names(Enum<?>[] constants) {
        return Stream.of(constants).map(Enum::name).sorted().toList();
    }
}
