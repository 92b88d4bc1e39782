package org.realqe.cli.internal.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.realqe.cli.internal.process.Subcommand;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class PlainSolveTest {
    private static final List<String> WORDS = List.of(
            "a.qe", "x > 0", "-", "--", "-x < 1", "--to=smt2", "1", "", "@list", "\"q\"", "solve", "-1", "a=1,b=2");

    /** The value of every option that picocli knows, so that a new option cannot be forgotten here. */
    private static List<String> values(Subcommand command) {
        return new CommandLine(command)
                .getCommandSpec().args().stream()
                        .map(argument -> argument.paramLabel() + "=" + argument.getValue())
                        .toList();
    }

    @Test
    void whereBothParsersReadACommandLineTheyAgree() {
        List<OptionSpec> options =
                new CommandLine(new SolveCommand()).getCommandSpec().options();
        Random random = new Random(1);
        int read = 0;
        while (read < 150) {
            List<String> words = new ArrayList<>(List.of("solve"));
            for (int i = random.nextInt(1, 7); i > 0; i--) {
                words.add(
                        random.nextBoolean()
                                ? options.get(random.nextInt(options.size())).longestName()
                                : WORDS.get(random.nextInt(WORDS.size())));
            }
            String[] args = words.toArray(new String[0]);
            Optional<Subcommand> plain = PlainSolve.parse(args);
            if (plain.isPresent()) {
                read++;
                assertEquals(values(RootCommand.parse(args)), values(plain.get()), words.toString());
            }
        }
    }

    @Test
    void everyOptionOfSolveHasTheFastPath() {
        for (OptionSpec option :
                new CommandLine(new SolveCommand()).getCommandSpec().options()) {
            String[] args = {"solve", option.longestName(), "word"};
            assertEquals(
                    values(RootCommand.parse(args)),
                    values(PlainSolve.parse(args).orElseThrow()));
        }
        assertTrue(PlainSolve.parse(new String[] {"solve", "--help"}).isEmpty());
    }
}
