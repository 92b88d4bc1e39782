package org.realqe.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The real scripts in a small checkout, with stand-ins for Maven and Java that record how they are called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String MAVEN = """
            #!/bin/sh
            echo build >>builds
            echo chatter
            [ ! -f broken ] && sleep 0.2 && mkdir -p cli/target && touch cli/target/realqe-extras.jar cli/target/realqe.jar
            """;

    private static final String JAVA = """
            #!/bin/sh
            while [ $# -gt 0 ] && [ "$1" != org.realqe.cli.internal.Main ]; do shift; done
            [ $# -eq 0 ] || { shift; printf '<%s>' "$@"; exit 7; }
            """;

    @TempDir
    Path folder;

    private Path checkout;
    private Path source;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.resolve("a checkout");
        for (String script : List.of("realqe", "cli/src/dist/bin/realqe")) {
            write(checkout.resolve(script), Files.readString(Path.of("..", script)));
        }
        write(checkout.resolve("pom.xml"), "");
        write(checkout.resolve("cli/pom.xml"), "");
        source = write(checkout.resolve("cli/src/main/Main.java"), "");
        write(folder.resolve("tools/bin/mvn"), MAVEN);
        write(folder.resolve("tools/bin/java"), JAVA);
        Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout", "realqe"));
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        assertTrue(Files.writeString(file, text).toFile().setExecutable(true));
        return file;
    }

    private ChildProcess start(String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(folder.resolve("link").toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("JAVA_HOME", folder.resolve("tools").toString());
        builder.environment().put("PATH", folder.resolve("tools/bin") + ":" + System.getenv("PATH"));
        return new ChildProcess(builder, folder);
    }

    private Run run(String... args) throws Exception {
        try (ChildProcess child = start(args)) {
            return child.finish();
        }
    }

    private int buildsAfterARun() throws Exception {
        assertEquals(7, run("solve").status());
        return Files.readAllLines(checkout.resolve("builds")).size();
    }

    @Test
    void argumentsAndStatusPassThroughAndTheBuildKeepsOffStandardOutput() throws Exception {
        assertEquals(new Run(7, "<-e><a * $b><>", "realqe: building\n"), run("-e", "a * $b", ""));
        assertEquals(new Run(7, "<solve>", ""), run("solve"));
    }

    @Test
    void onlyAChangeOfContentRebuilds() throws Exception {
        assertEquals(1, buildsAfterARun());
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(3600)));
        assertEquals(1, buildsAfterARun());
        Files.writeString(source, "changed");
        assertEquals(2, buildsAfterARun());
        Files.delete(source);
        assertEquals(3, buildsAfterARun());
    }

    @Test
    void twoFirstRunsBuildOnce() throws Exception {
        try (ChildProcess first = start("one");
                ChildProcess second = start("two")) {
            assertEquals("<one><two>", first.finish().out() + second.finish().out());
        }
        assertEquals(1, buildsAfterARun());
    }

    @Test
    void aFailedBuildNeverRunsTheOldProgram() throws Exception {
        assertEquals(1, buildsAfterARun());
        Files.writeString(source, "changed");
        Files.createFile(checkout.resolve("broken"));
        Run failure = new Run(1, "", "realqe: building\nchatter\nrealqe: the build failed\n");
        assertEquals(failure, run("solve"));
        assertEquals(failure, run("solve"));
    }
}
