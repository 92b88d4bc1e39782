package org.realqe.release;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.realqe.cli.internal.Run;

/**
 * As much of a shell as the examples use: single quotes, {@code realqe}, {@code cat}, {@code echo}, {@code |} and
 * {@code >}. Anything else fails the test.
 *
 * @param folder the working folder, which takes all that is written
 * @param beneath a folder whose files seem to be in the working folder too
 */
record Terminal(Path folder, Path beneath) {
    private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\\S)+");
    private static final Pattern UNDERSTOOD = Pattern.compile("(?:'[^']*'|[\\w.,:=/+-])+|[|>]");
    private static final Pattern FILE_NAME = Pattern.compile("[A-Za-z][\\w./-]*(\\.[a-z][a-z0-9]*|/[\\w-]*)");

    /** The tests need only a JDK, so a pipe into one of these runs as far as that. */
    private static final Set<String> OTHER_SYSTEMS = Set.of("Singular", "qepcad", "z3");

    static List<String> words(String line) {
        return WORD.matcher(line).results().map(MatchResult::group).toList();
    }

    static boolean endsInAnotherSystem(String line) {
        List<String> words = words(line);
        return words.contains("|") && OTHER_SYSTEMS.contains(words.get(words.lastIndexOf("|") + 1));
    }

    Path file(String name) {
        return !Files.exists(folder.resolve(name)) && Files.exists(beneath.resolve(name))
                ? beneath.resolve(name)
                : folder.resolve(name);
    }

    Run run(String line, String input) throws Exception {
        List<String> words = words(line);
        for (String word : words) {
            if (!UNDERSTOOD.matcher(word).matches()) {
                throw new AssertionError("the tests cannot run " + word + " in: " + line);
            }
        }
        return run(endsInAnotherSystem(line) ? words.subList(0, words.lastIndexOf("|")) : words, input);
    }

    private Run run(List<String> words, String input) throws Exception {
        int last = words.size() - 1;
        if (last > 1 && words.get(last - 1).equals(">")) {
            Run run = run(words.subList(0, last - 1), input);
            Files.writeString(folder.resolve(words.get(last)), run.out());
            return new Run(run.status(), "", run.err());
        }
        int pipe = words.indexOf("|");
        if (pipe >= 0) {
            Run first = run(words.subList(0, pipe), input);
            if (first.status() != 0) {
                return first;
            }
            Run rest = run(words.subList(pipe + 1, words.size()), first.out());
            return new Run(rest.status(), rest.out(), first.err() + rest.err());
        }
        List<String> args =
                words.stream().skip(1).map(word -> word.replace("'", "")).toList();
        return switch (words.get(0)) {
            case "realqe", "./realqe" -> realqe(args, input);
            case "echo" -> new Run(0, String.join(" ", args) + "\n", "");
            case "cat" -> cat(args);
            default -> throw new AssertionError("the tests cannot run the program " + words.get(0));
        };
    }

    private Run cat(List<String> names) throws Exception {
        StringBuilder text = new StringBuilder();
        for (String name : names) {
            text.append(Files.readString(file(name)));
        }
        return new Run(0, text.toString(), "");
    }

    private Run realqe(List<String> args, String input) throws Exception {
        List<String> located = new ArrayList<>();
        // A batch names its problems from the working folder, which only a process of its own can have.
        boolean ownProcess = args.indexOf("batch") == 0 && !args.contains("--merge");
        String previous = "";
        for (String arg : args) {
            if (arg.startsWith("--out=")) {
                located.add("--out=" + folder.resolve(arg.substring("--out=".length())));
            } else if (!FILE_NAME.matcher(arg).matches() || previous.equals("-e")) {
                located.add(arg);
            } else {
                Path path = previous.matches("--out|--figure") ? folder.resolve(arg) : file(arg);
                located.add(ownProcess && path.startsWith(folder) ? arg : path.toString());
            }
            previous = arg;
        }
        String[] all = located.toArray(String[]::new);
        Run run = ownProcess ? Run.inFolder(folder, all) : Run.withInput(input, all);
        return new Run(run.status(), withShortNames(run.out()), withShortNames(run.err()));
    }

    private String withShortNames(String text) {
        return text.replace(folder + File.separator, "").replace(beneath + File.separator, "");
    }
}
