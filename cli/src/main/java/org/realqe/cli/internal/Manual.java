package org.realqe.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.realqe.Format;
import org.realqe.RealQe;
import org.realqe.cli.internal.command.RootCommand;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A step of the build: writes the man page and the shell completion from the commands' own descriptions. The man page
 * is written here because picocli's generator gives AsciiDoc, whose conversion would bring JRuby into the build.
 */
public final class Manual {
    private static final String ENVIRONMENT = """
            .SH ENVIRONMENT
            .TP
            .B REALQE_MEMORY
            The largest heap, such as 8g. The default keeps the process under 2 GB.
            .TP
            .B REALQE_JAVA_OPTS
            Further options for the Java runtime.
            .TP
            .B REALQE_DEBUG
            If set, a failure is followed by its stack trace.
            .TP
            .B JAVA_HOME
            The Java runtime to use, version 17 or later.
            """;

    private Manual() {}

    /** The argument is the {@code share} folder to fill. */
    public static void main(String[] args) throws IOException {
        write(Path.of(args[0], "man", "man1", "realqe.1"), manPage());
        write(Path.of(args[0], "bash-completion", "completions", "realqe"), completion());
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    static String completion() {
        CommandLine root = RootCommand.commandLine();
        for (CommandLine command : root.getSubcommands().values()) {
            CommandSpec spec = command.getCommandSpec();
            for (OptionSpec option : List.copyOf(spec.options())) {
                List<String> values = values(option.longestName());
                if (!values.isEmpty() && List.of("SYNTAX", "METHOD").contains(option.paramLabel())) {
                    spec.remove(option)
                            .addOption(option.toBuilder()
                                    .completionCandidates(values)
                                    .build());
                }
            }
        }
        return AutoComplete.bash("realqe", root);
    }

    /** The words that a shared option takes. */
    private static List<String> values(String option) {
        return switch (option) {
            case "--from", "--to" -> Format.all().stream().map(Format::label).toList();
            case "--method" -> List.of("auto", "cgs", "vs", "cad");
            default -> List.of();
        };
    }

    static String manPage() {
        CommandLine root = RootCommand.commandLine();
        StringBuilder page = new StringBuilder(".TH REALQE 1 \"\" \"realqe " + RealQe.version() + "\"\n");
        page.append(".SH NAME\nrealqe \\- real quantifier elimination\n");
        page.append(".SH SYNOPSIS\n.B realqe\n.I COMMAND\n[\\fIOPTIONS\\fR]\n.SH DESCRIPTION\n");
        describe(root.getCommandSpec(), page);
        page.append(".SH COMMANDS\n");
        for (CommandLine command : root.getSubcommands().values()) {
            page.append(".SS realqe ").append(command.getCommandName()).append('\n');
            describe(command.getCommandSpec(), page);
        }
        return page.append(ENVIRONMENT).toString();
    }

    private static void describe(CommandSpec command, StringBuilder page) {
        page.append(roff(String.join(" ", command.usageMessage().header())));
        page.append(roff(String.join(" ", command.usageMessage().description())));
        for (ArgSpec argument : command.args()) {
            if (!argument.hidden() && !argument.inherited()) {
                page.append(".TP\n\\fB").append(roff(heading(argument)).strip()).append("\\fR\n");
                page.append(roff(String.join(" ", argument.description())));
            }
        }
        String[] examples = command.usageMessage().footer();
        if (examples.length > 0) {
            page.append(".PP\n.nf\n").append(roff(String.join("\n", examples))).append(".fi\n");
        }
    }

    private static String heading(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + option.paramLabel() : "");
        }
        return argument.paramLabel();
    }

    /** Lines that roff prints as they are, so that an example can be pasted into a shell. */
    private static String roff(String text) {
        StringBuilder lines = new StringBuilder();
        for (String line : text.replace("%n", "\n").replace("%%", "%").lines().toList()) {
            String escaped = line.replace("\\", "\\e")
                    .replace("-", "\\-")
                    .replace("'", "\\(aq")
                    .replace("^", "\\(ha");
            lines.append("\\&").append(escaped).append('\n');
        }
        return lines.toString();
    }
}
