package org.realqe.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs {@code python/tests} against this build, each group with the first Python that has what the group needs. */
class PythonPackageTest {
    private static final Path PACKAGE = Path.of("../python").toAbsolutePath().normalize();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            test_strings test_process | Python 3.11 | pass
            test_sympy test_differential test_manual | Python 3.11 with SymPy | import sympy
            test_install | git, and Python 3.11 with pip, setuptools and wheel | import setuptools, wheel, pip; assert shutil.which('git')
            """)
    void thePythonTestsPass(String modules, String tools, String probe, @TempDir Path folder) throws Exception {
        String python = python(probe, folder, "the Python tests " + modules + " need " + tools);
        Path launcher = Files.writeString(
                folder.resolve("realqe"),
                ChildProcess.realqe("256m").stream()
                        .map(word -> "'" + word.replace("'", "'\\''") + "'")
                        .collect(Collectors.joining(" ", "#!/bin/sh\nexec ", " \"$@\"\n")));
        assertTrue(launcher.toFile().setExecutable(true));
        List<String> command = new ArrayList<>(List.of(python, "-B", "-m", "unittest"));
        command.addAll(List.of(modules.split(" ")));
        var builder =
                new ProcessBuilder(command).directory(PACKAGE.resolve("tests").toFile());
        builder.environment().put("REALQE", launcher.toString());
        builder.environment().put("PYTHONPATH", PACKAGE.resolve("src").toString());
        builder.environment().put("PYTHONDONTWRITEBYTECODE", "1");
        try (ChildProcess child = new ChildProcess(builder, folder)) {
            Run run = child.finish();
            assertEquals(0, run.status(), run.out() + run.err());
        }
    }

    /** Debian's packages are for the system's Python, which need not be the first on the path. */
    private static String python(String probe, Path folder, String need) throws Exception {
        String program = "import os, shutil, sys; assert sys.version_info >= (3, 11) and os.name == 'posix'; " + probe;
        for (String python : List.of("/usr/bin/python3", "python3")) {
            try {
                if (ChildProcess.run(List.of(python, "-c", program), folder).status() == 0) {
                    return python;
                }
            } catch (IOException _) {
                // It is not installed.
            }
        }
        throw MissingTool.skip(need);
    }
}
