package org.realqe.benchmarks.internal;

import java.io.IOException;
import org.realqe.benchmarks.internal.campaign.CampaignCommand;
import org.realqe.benchmarks.internal.campaign.PointsCommand;
import org.realqe.benchmarks.internal.campaign.SolvedCommand;
import org.realqe.benchmarks.internal.conics.ConicsCommand;
import org.realqe.benchmarks.internal.corpus.AblationCommand;
import org.realqe.benchmarks.internal.corpus.CorpusCommand;
import org.realqe.benchmarks.internal.corpus.FamiliesCommand;
import org.realqe.benchmarks.internal.corpus.SpeedupCommand;
import org.realqe.benchmarks.internal.corpus.StartupCommand;
import org.realqe.benchmarks.internal.dialogues.DialoguesCommand;
import org.realqe.benchmarks.internal.free.FreeCommand;
import org.realqe.benchmarks.internal.measures.MeasuresCommand;
import org.realqe.benchmarks.internal.optima.OptimaCommand;
import org.realqe.benchmarks.internal.scripts.GeometryCommand;
import org.realqe.benchmarks.internal.service.ServiceCommand;
import org.realqe.benchmarks.internal.systems.SystemsCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** What {@code benchmarks/run} starts. */
@Command(
        name = "benchmarks/run",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        footer = "For mutation testing: benchmarks/run mutation --help",
        subcommands = {
            WarmCommand.class,
            CorpusCommand.class,
            AblationCommand.class,
            FamiliesCommand.class,
            SpeedupCommand.class,
            StartupCommand.class,
            ServiceCommand.class,
            CampaignCommand.class,
            PointsCommand.class,
            SolvedCommand.class,
            GeometryCommand.class,
            ConicsCommand.class,
            DialoguesCommand.class,
            SystemsCommand.class,
            OptimaCommand.class,
            MeasuresCommand.class,
            FreeCommand.class
        })
public final class Benchmarks {
    private Benchmarks() {}

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((error, command, parsed) -> {
                    if (!(error instanceof IOException)) {
                        throw error;
                    }
                    System.err.println("benchmarks: " + error);
                    return 2;
                })
                .execute(arguments));
    }
}
