package org.realqe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the Java of the manual from outside this package. A line {@code expression; // => text} is a check. */
class LibraryExamplesTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)```java\\R(.*?)```");
    private static final Pattern CHECK = Pattern.compile("(.*);\\s*// => (.*)");

    private static String program(String page) {
        StringBuilder imports = new StringBuilder();
        StringBuilder body = new StringBuilder();
        for (Matcher block = BLOCK.matcher(page); block.find(); ) {
            body.append("{\n");
            for (String line : block.group(1).lines().toList()) {
                Matcher check = CHECK.matcher(line);
                if (check.matches()) {
                    String expected = check.group(2).replace("\\", "\\\\").replace("\"", "\\\"");
                    body.append("check.accept(\"" + expected + "\", " + check.group(1) + ");\n");
                } else {
                    (line.startsWith("import ") ? imports : body).append(line).append('\n');
                }
            }
            body.append("}\n");
        }
        return imports + "public class Manual { public static void run("
                + "java.util.function.BiConsumer<String, Object> check) throws Exception {\n" + body + "}}";
    }

    @Test
    void theExamplesGiveWhatTheManualSays(@TempDir Path folder) throws Exception {
        String program = program(Files.readString(Path.of("../docs/library.md")));
        assertTrue(program.contains("check.accept"));
        Path source = Files.writeString(folder.resolve("Manual.java"), program);
        var messages = new ByteArrayOutputStream();
        String classes = System.getProperty("java.class.path");
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, "-encoding", "UTF-8", "-proc:none", "-cp", classes, source.toString());
        assertEquals(0, status, messages::toString);
        BiConsumer<String, Object> check = (expected, actual) -> assertEquals(expected, String.valueOf(actual));
        try (var loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Manual").getMethod("run", BiConsumer.class).invoke(null, check);
        }
    }
}
