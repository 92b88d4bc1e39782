package org.realqe.benchmarks.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times a computation inside Singular, so that its start-up and the reading of operands don't count. */
final class Singular {
    static final String PROGRAM = "Singular";
    private static final Pattern REPORT = Pattern.compile("timed (\\d+) (-?\\d+)");

    /** The fastest repetition, and the value of the check. */
    record Timing(double seconds, OptionalLong check) {}

    private Singular() {}

    /** Empty if Singular reports an error or passes the limit. */
    static Optional<Timing> time(Case.Peer peer, double seconds, double limit)
            throws IOException, InterruptedException {
        String script = """
                %s
                int timedBest = 2000000000; int timedSum; int timedStart; int timedTook;
                while (timedSum < %d) {
                  timedStart = rtimer;
                  %s
                  timedTook = rtimer - timedStart;
                  timedSum = timedSum + timedTook + 1;
                  if (timedTook < timedBest) { timedBest = timedTook; }
                }
                "timed", timedBest, %s;
                quit;
                """.formatted(
                        peer.setup(),
                        (long) (seconds * 1e6) + 1,
                        peer.work(),
                        peer.check().isEmpty() ? "0" : peer.check());
        Execution run = Execution.of(List.of(PROGRAM, "-q", "--no-rc", "--ticks-per-sec=1000000"), script, limit);
        Matcher report = REPORT.matcher(run.output());
        if (!report.find() || run.output().contains("? error")) {
            return Optional.empty();
        }
        OptionalLong check =
                peer.check().isEmpty() ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(report.group(2)));
        return Optional.of(new Timing(Long.parseLong(report.group(1)) / 1e6, check));
    }
}
