package org.realqe.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.realqe.cli.internal.command.RootCommand;
import org.realqe.cli.internal.process.Status;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class HelpTest {
    @Test
    void everyCommandHasHelpAndEveryOptionIsInTheManPageAndTheCompletion() {
        String page = Manual.manPage().replace("\\-", "-");
        String completion = Manual.completion();
        for (CommandLine command : RootCommand.commandLine().getSubcommands().values()) {
            Run help = Run.of(command.getCommandName(), "--help");
            assertEquals(0, help.status());
            assertTrue(page.contains(".SS realqe " + command.getCommandName()));
            for (OptionSpec option : command.getCommandSpec().options()) {
                String name = option.longestName();
                assertTrue(option.hidden() || option.inherited() || page.contains(name), name);
                assertTrue(option.hidden() || (help.out().contains(name) && completion.contains(name)), name);
            }
        }
    }

    @Test
    void theVersionIsPrintedAndNoCommandIsAMistake() {
        assertTrue(Run.of("--version").out().startsWith("realqe "));
        Run bare = Run.of();
        assertEquals(2, bare.status());
        assertTrue(bare.err().contains("solve"), bare.err());
    }

    @Test
    void theTrainingRunIsValidInput() {
        for (List<String> command : Training.commands()) {
            // On a busy machine one may run out of time, which costs a few archived classes and nothing else.
            int status = Training.run(command);
            assertTrue(status == Status.ANSWERED || status == Status.OUT_OF_RESOURCES, command.toString());
        }
    }
}
