package org.realqe.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import org.realqe.RealQe;
import org.realqe.cli.internal.process.Subcommand;
import org.realqe.cli.internal.process.UsageError;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** {@code realqe} itself: the list of commands, the help and the version. */
@Command(
        name = "realqe",
        synopsisSubcommandLabel = "COMMAND",
        description = "Eliminates quantifiers from formulas over the real numbers.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  realqe solve -e 'exists x: a*x^2 + b*x + c = 0'",
            "  realqe solve problem.smt2 --to smt2 --timeout 10",
            "  realqe equiv 'x^2 < 1' '-1 < x < 1'",
            "  realqe batch problems/ --out results.jsonl",
            "",
            "Exit status: 0 answered, 1 internal failure, 2 bad input or usage, 3 out of",
            "time or memory. 'realqe COMMAND --help' describes one command."
        })
public final class RootCommand {
    /** In the order of the help. */
    private static List<Class<? extends Subcommand>> commands() {
        List<Class<? extends Subcommand>> commands = new ArrayList<>();
        // Formulas
        commands.add(SolveCommand.class);
        commands.add(SimplifyCommand.class);
        commands.add(EquivCommand.class);
        commands.add(SampleCommand.class);

        commands.add(OptimumCommand.Minimize.class);
        commands.add(OptimumCommand.Maximize.class);
        // Polynomial systems
        commands.add(CgsCommand.class);
        commands.add(CountCommand.class);

        // Figures
        commands.add(AskCommand.class);
        commands.add(PlotCommand.class);

        // Theorems
        commands.add(ProveCommand.class);

        // At a prompt
        commands.add(ShellCommand.class);

        // Other programs
        commands.add(ConvertCommand.class);
        commands.add(SmtCommand.class);
        commands.add(PipeCommand.class);
        commands.add(ServeCommand.class);

        // Many files
        commands.add(BatchCommand.class);
        commands.add(SplitCommand.class);
        commands.add(JoinCommand.class);
        return commands;
    }

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    /** The parser of the whole program. */
    public static CommandLine commandLine() {
        return commandLine(commands());
    }

    private static CommandLine commandLine(List<Class<? extends Subcommand>> commands) {
        CommandLine root = new CommandLine(new RootCommand());
        for (Class<? extends Subcommand> command : commands) {
            root.addSubcommand(new CommandLine(command));
        }
        for (CommandLine command : root.getSubcommands().values()) {
            command.getCommandSpec().usageMessage().abbreviateSynopsis(true);
        }
        return root.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setPosixClusteredShortOptionsAllowed(false);
    }

    /** Reflecting on a command is slow, so only the one that is named is looked at. */
    private static CommandLine commandLineFor(String[] args) {
        for (Class<? extends Subcommand> command : commands()) {
            if (args.length > 0 && command.getAnnotation(Command.class).name().equals(args[0])) {
                return commandLine(List.of(command));
            }
        }
        return commandLine();
    }

    public static Subcommand parse(String[] given) {
        String[] args = Z3Arguments.translate(given);
        return parse(args, commandLineFor(args));
    }

    /** A parser may be used again once its command has ended: every parse begins from the options' defaults. */
    static Subcommand parse(String[] args, CommandLine root) {
        for (String name : List.of("equiv", "minimize", "maximize")) {
            CommandLine command = root.getSubcommands().get(name);
            if (command != null) {
                // Its operands are formulas or terms, which may begin with a minus sign.
                command.setUnmatchedOptionsArePositionalParams(true);
            }
        }
        try {
            return chosen(root.parseArgs(args));
        } catch (ParameterException wrong) {
            String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
            String guess = wrong instanceof UnmatchedArgumentException unmatched
                            && !unmatched.getSuggestions().isEmpty()
                    ? "Did you mean " + unmatched.getSuggestions().get(0) + "? "
                    : "";
            throw new UsageError(wrong.getMessage() + "\n" + guess + "See '" + command + " --help'.");
        }
    }

    private static Subcommand chosen(ParseResult root) {
        ParseResult last = root.hasSubcommand() ? root.subcommand() : root;
        CommandLine line = last.commandSpec().commandLine();
        if (root.isUsageHelpRequested() || last.isUsageHelpRequested()) {
            return session -> session.print(line.getUsageMessage(Ansi.OFF).stripTrailing());
        }
        if (root.isVersionHelpRequested()) {
            return session -> session.print("realqe " + RealQe.version());
        }
        if (!root.hasSubcommand()) {
            throw new UsageError(
                    "no command given\n" + line.getUsageMessage(Ansi.OFF).stripTrailing());
        }
        return line.getCommand();
    }
}
