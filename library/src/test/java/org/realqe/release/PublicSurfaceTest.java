package org.realqe.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.realqe.Formula;

/** The package {@code org.realqe}, and the promise that a program written against a release of it keeps working. */
class PublicSurfaceTest {
    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/releases"))) {
            return folders.sorted().toList();
        }
    }

    /** Those of this module's sources, and the released ones wherever on its class path they are. */
    private static Set<Class<?>> publicTypes() throws Exception {
        Set<Class<?>> types = new HashSet<>();
        for (Path release : releases()) {
            for (String signature : Files.readAllLines(release.resolve("signatures.txt"))) {
                types.add(Class.forName(owner(signature)));
            }
        }
        try (Stream<Path> files = Files.list(Path.of("src/main/java/org/realqe"))) {
            for (Path file : files.toList()) {
                String name = file.getFileName().toString();
                if (Character.isUpperCase(name.charAt(0))) {
                    types.addAll(List.of(Class.forName("org.realqe." + name.replace(".java", ""))
                            .getNestMembers()));
                }
            }
        }
        types.removeIf(type -> !Signatures.isVisible(type.getModifiers())
                || !Signatures.isVisible(type.getNestHost().getModifiers()));
        assertTrue(types.contains(Formula.Visitor.class));
        return types;
    }

    private static List<String> signatures() throws Exception {
        return publicTypes().stream()
                .flatMap(type -> Signatures.of(type).stream())
                .sorted()
                .toList();
    }

    private static String owner(String signature) {
        return signature.substring(0, signature.indexOf(':'));
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyReleasedSignatureStillExists(Path release) throws Exception {
        List<String> present = signatures();
        // The list that the next release checks in.
        Files.write(Files.createDirectories(Path.of("target")).resolve("signatures.txt"), present);
        List<String> lost = new ArrayList<>(Files.readAllLines(release.resolve("signatures.txt")));
        assertFalse(lost.isEmpty());
        lost.removeIf(signature -> present.contains(signature) || signature.contains(Signatures.DUTY));
        assertEquals(List.of(), lost);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void noReleasedInterfaceAsksMoreOfItsImplementers(Path release) throws Exception {
        List<String> released = Files.readAllLines(release.resolve("signatures.txt"));
        Set<String> types = released.stream().map(PublicSurfaceTest::owner).collect(Collectors.toSet());
        assertEquals(
                List.of(),
                signatures().stream()
                        .filter(signature -> signature.contains(Signatures.DUTY) && types.contains(owner(signature)))
                        .filter(duty -> !released.contains(duty))
                        .toList());
    }

    @Test
    void theLibraryIsTheArtifactThatUsersDependOn() throws IOException {
        String pom = Files.readString(Path.of("pom.xml")).replaceAll("(?s)<(parent|dependencies|build)>.*?</\\1>", "");
        assertTrue(pom.contains("<artifactId>realqe-qe</artifactId>"), pom);
    }

    @Test
    void noInternalTypeIsInASignature() throws Exception {
        assertEquals(
                List.of(),
                signatures().stream()
                        .filter(signature -> signature.contains(".internal.") || signature.contains("cc.redberry"))
                        .toList());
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
}
