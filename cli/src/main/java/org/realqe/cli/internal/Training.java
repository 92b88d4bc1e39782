package org.realqe.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.realqe.cli.internal.process.ProcessStart;

/**
 * Exercises the program once, so that the start script can cache the classes that a run loads and list the methods worth
 * compiling. The cache also takes the lambdas that have run here, each of which otherwise costs about as much as solving a
 * small problem.
 */
public final class Training {
    /** Between them they reach every method, and answers in none, one and several variables. */
    private static final List<String> PROBLEMS = List.of(
            "exists x: a*x^2 + b*x + c = 0",
            "forall x: x^4 + p*x^2 + q >= 0",
            "forall x: 0 <= x <= 1 -> (exists y: y^2 = x and abs(y - a) < 3/4)",
            "exists x, y: x^2 + y^2 = 1 and x^3 + y = m and x > 0",
            "exists x: sqrt(x + a) = x/2 and max(x, 1) < 3",
            "exists x, y: x^2 + y^2 <= 1 and y > a*x + 2 and (x > 0 or y != 1)",
            "forall a: exists x: x^3 + a*x + 1 = 0",
            "exists x, y, z: x + y + z = 1 and x*y + y*z + z*x = s and x*y*z = 1/54 and x > 0",
            "exists u, v: u^3 + s*u*v + v = t and v^2 + t*u^2 + u*v = s + 1",
            "exists u, v: u^2 + v^2 = s and u*v + u = s^2 and u^3 + s*v = 2",
            "exists p, q, x, y, c: (x - p)^2 + (y - q)^2 = c^2 and c > 0 and x = 2*p and y = 2*q and p*q = m*c^2",
            "exists u, v, w: u^2 + v*w = s and v^2 + u*w + u = t and w^2 + u*v = s + t",
            "exists x: x^4 + a*x^2 + b*x + c = 0 and x > 1",
            "exists x: x^3 + a*x^2 + b*x + c = 0 and -1 <= x <= 2",
            "forall x, y, z: a*x^2 + b*y^2 + z^2 + 2*x*y + c*y*z >= 0",
            "forall x, y, z: x > 0 and y > 0 and z > 0 -> x^3 + y^3 + z^3 + 3*x*y*z >= k*(x^2*y + y^2*z + z^2*x)",
            "forall x, y: x > 0 and y > 0 -> sqrt(x^2 + 3*y^2) + sqrt(y^2 + 3*x^2) + sqrt(x*y) >= 2*(x + y)",
            "exists x, y, a, b: a > 0 and b > 0 and a^2 = x^2 + y^2 and b^2 = (x - 2)^2 + y^2 and y = m*(a + b)^2");

    private static final List<String> OTHER_SYNTAXES = List.of(
            "All([x], Impl(And(x > 0, Not(x = 1)), Ex([y], Or(x*y^2 = a, y^2 < a/2 - x^2)))):",
            "[ex x,y [(x>=0) /\\ (x^2+y^2-1=0) /\\ ((2 x y=m) \\/ ~(y<2))]]",
            "(declare-const a Real)(assert (exists ((x Real)) (let ((y (* x x))) (and (< y a) (> x 0.5)))))");

    private static final Pattern ENGINE = Pattern.compile(
            "org/realqe/(algebra|cgs|rootcount|logic|cad|qe)/internal/(?!measure|elementary|optimum).*[.]class");

    private Training() {}

    public static void main(String[] args) throws IOException, URISyntaxException {
        for (List<String> command : commands()) {
            run(command);
        }
        Path file = Files.createTempFile("realqe", ".qe");
        Files.writeString(file, PROBLEMS.get(0));
        run(List.of("solve", file.toString(), "--to", "smt2"));
        Files.delete(file);
        ProcessStart.nanoTime();
        loadOwnClasses();
        Runtime.getRuntime().halt(0);
    }

    static List<List<String>> commands() {
        List<List<String>> commands = new ArrayList<>();
        for (String problem : PROBLEMS) {
            commands.add(List.of("solve", "-e", problem, "--threads", "2"));
        }
        for (String problem : OTHER_SYNTAXES) {
            commands.add(List.of("solve", "-e", problem, "--to", "smt2"));
        }
        for (String method : List.of("cgs", "vs", "cad")) {
            commands.add(List.of("solve", "-e", PROBLEMS.get(3), "--method", method, "--json"));
        }
        commands.add(List.of("solve", "-e", PROBLEMS.get(5), "--method", "vs"));
        commands.add(List.of("solve", "-e", PROBLEMS.get(0), "--assume", "a > 0", "--witness"));
        commands.add(List.of("sample", "-e", "x^2 + y^2 = 1 and x = y"));
        commands.add(List.of("equiv", "x^2 < 1", "x < 1"));
        commands.add(List.of("ask", "-e", "points A, B, C; given perimeter(A, B, C) = 6; maximum of area(A, B, C)"));
        commands.add(
                List.of("ask", "-e", "let P = point_on(circle((1, 0), 2)); locus of midpoint(P, (0, 3))", "--json"));
        commands.add(List.of(
                "prove",
                "-e",
                "points A, B, C; let H = orthocentre(A, B, C); prove concyclic(A, B, C, reflect(H, line(A, B)))",
                "--json"));
        return commands;
    }

    static int run(List<String> command) {
        List<String> args = new ArrayList<>(command);
        args.addAll(List.of("--timeout", "2"));
        InputStream in = InputStream.nullInputStream();
        return Main.run(
                args.toArray(new String[0]), in, OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
    }

    /** Those of the engine that only harder problems reach. Each start loads all that is cached, so no others join them. */
    private static void loadOwnClasses() throws IOException, URISyntaxException {
        var location = Training.class.getProtectionDomain().getCodeSource().getLocation();
        try (JarFile jar = new JarFile(Path.of(location.toURI()).toFile())) {
            for (JarEntry entry : jar.stream().toList()) {
                String name = entry.getName();
                if (ENGINE.matcher(name).matches()) {
                    Class.forName(
                            Training.class.getModule(),
                            name.substring(0, name.lastIndexOf('.')).replace('/', '.'));
                }
            }
        }
    }
}
