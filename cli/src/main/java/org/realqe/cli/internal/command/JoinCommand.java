package org.realqe.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.realqe.Formula;
import org.realqe.Options;
import org.realqe.SyntaxException;
import org.realqe.batch.internal.TaskFolder;
import org.realqe.batch.internal.TaskFolder.Gap;
import org.realqe.cli.internal.option.OutputOptions;
import org.realqe.cli.internal.process.CommandFailure;
import org.realqe.cli.internal.process.Session;
import org.realqe.cli.internal.process.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code realqe join}. It reads files by their names, so it is no {@link TimedCommand}. */
@Command(
        name = "join",
        header = "Answer a split problem from the results of its tasks.",
        description = "Prints the short answer. If that depends on a task that was not solved, there is none.",
        footerHeading = "%nExamples:%n",
        footer = {"  realqe join tasks/ results.jsonl", "  realqe join tasks/ part*.jsonl --to smt2"})
final class JoinCommand extends BoundedCommand {
    private static final int MOST_LISTED = 10;

    @Parameters(index = "0", paramLabel = "PATH", description = "The folder that 'realqe split' wrote.")
    Path folder = Path.of("");

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "FILE", description = "Results of batches on it.")
    List<Path> results = new ArrayList<>();

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Override
    public void run(Session session) {
        output.check();
        TaskFolder tasks = TaskFolder.read(folder);
        TaskFolder.Harvest harvest = tasks.harvest(results, session::note);
        Optional<Formula> answer;
        try {
            answer = tasks.split().join(harvest.answers(), Options.DEFAULT);
        } catch (IllegalArgumentException edited) {
            throw new SyntaxException(results.getFirst().toString(), String.valueOf(edited.getMessage()));
        }
        List<Gap> gaps = harvest.gaps();
        String count = gaps.size() + " of the " + tasks.split().tasks().size() + " tasks";
        if (answer.isEmpty()) {
            gaps.stream().limit(MOST_LISTED).forEach(gap -> session.note(gap.task() + ": " + reason(gap)));
            throw new CommandFailure(
                    gaps.stream().mapToInt(JoinCommand::status).min().orElse(Status.BAD_INPUT),
                    "no answer without " + count);
        }
        if (!gaps.isEmpty()) {
            session.note("note: the answer does not depend on the " + count + " that were not solved");
        }
        output.print(answer.get(), session);
    }

    private static String reason(Gap gap) {
        return gap.result().isPresent() ? gap.result().get().message() : "there is no result for this task";
    }

    private static int status(Gap gap) {
        if (gap.result().isEmpty()) {
            return Status.BAD_INPUT;
        }
        return switch (gap.result().get().outcome()) {
            case TIMEOUT, MEMORY -> Status.OUT_OF_RESOURCES;
            case INVALID -> Status.BAD_INPUT;
            case FAILED, SOLVED -> Status.FAILED;
        };
    }
}
