package org.realqe.cli.internal.command;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.realqe.cli.internal.process.Subcommand;

/**
 * Reads the usual forms of {@code realqe solve} without picocli, whose reflection takes longer than a small problem.
 * Anything else, every mistake included, is left to picocli. Where both read a command line, they fill in the same.
 */
public final class PlainSolve {
    private PlainSolve() {}

    public static Optional<Subcommand> parse(String[] args) {
        if (args.length == 0 || !args[0].equals("solve")) {
            return Optional.empty();
        }
        SolveCommand command = new SolveCommand();
        Set<String> seen = new HashSet<>();
        int next = 1;
        while (next < args.length) {
            String word = args[next++];
            boolean understood;
            if (word.equals("-") || !word.startsWith("-")) {
                understood = command.input.file == null;
                command.input.file = word;
            } else {
                understood = seen.add(word)
                        && (setFlag(command, word) || (next < args.length && setValue(command, word, args[next++])));
            }
            if (!understood) {
                return Optional.empty();
            }
        }
        return Optional.of(command);
    }

    private static boolean setFlag(SolveCommand command, String option) {
        switch (option) {
            case "--json" -> command.output.json = true;
            case "--explain" -> command.engine.explain = true;
            case "--witness" -> command.witness = true;
            case "--parametric-witness" -> command.parametricWitness = true;
            case "--verify" -> command.verify = true;
            case "--generic" -> command.generic = true;
            case "--well-sorted" -> command.wellSorted = true;
            default -> {
                return false;
            }
        }
        return true;
    }

    private static boolean setValue(SolveCommand command, String option, String value) {
        switch (option) {
            case "-e" -> command.input.text = value;
            case "--from" -> command.input.from = value;
            case "--to" -> command.output.to = value;
            case "--method" -> command.engine.method = value;
            case "--assume" -> command.engine.assume = value;
            case "--threads" -> command.engine.threads = value;
            case "--timeout" -> command.timeout = value;
            case "--for" -> command.solveFor = value;
            case "--at" -> command.at = value;
            default -> {
                return false;
            }
        }
        // Whether such a word is a value or another option is picocli's to say.
        return !value.startsWith("-");
    }
}
