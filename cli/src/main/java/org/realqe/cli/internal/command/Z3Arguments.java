package org.realqe.cli.internal.command;

import java.io.File;
import java.util.ArrayList;
import java.util.List;

/** Z3's command line as that of {@code realqe smt}, for programs that let their user choose only the solver's path. */
final class Z3Arguments {
    private static final List<String> NEEDLESS = List.of("-in", "-smt2", "-nw", "-st");

    private Z3Arguments() {}

    /** Any other command line is left as it is. */
    static String[] translate(String[] args) {
        boolean named = args.length > 0 && args[0].equals("smt");
        if (!named && !(args.length > 0 && (isFlag(args[0]) || args[0].endsWith(".smt2")))) {
            return args;
        }
        List<String> words = new ArrayList<>(List.of("smt"));
        for (String word : List.of(args).subList(named ? 1 : 0, args.length)) {
            if (word.equals("-version")) {
                return new String[] {"--version"};
            } else if (word.startsWith("-T:")) {
                words.addAll(word.equals("-T:0") ? List.of() : List.of("--timeout", word.substring(3)));
            } else if (!NEEDLESS.contains(word) && !isTuning(word)) {
                words.add(word);
            }
        }
        return words.toArray(new String[0]);
    }

    private static boolean isFlag(String word) {
        return NEEDLESS.contains(word) || word.equals("-version") || word.startsWith("-T:");
    }

    /** A parameter of Z3's search, such as {@code smt.random_seed=42}. */
    private static boolean isTuning(String word) {
        return word.matches("(smt|sat|nlsat|model)\\.[a-z_.]+=\\w+") && !new File(word).exists();
    }
}
