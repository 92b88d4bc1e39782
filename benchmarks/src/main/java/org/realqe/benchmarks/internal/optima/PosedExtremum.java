package org.realqe.benchmarks.internal.optima;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * An extremum as a user would type it.
 *
 * @param assumption about the parameters; {@code true} for none
 * @param asQuestion whether it goes to {@code ask}
 */
record PosedExtremum(
        boolean greatest,
        String term,
        String constraints,
        List<String> over,
        List<String> parameters,
        String assumption,
        boolean asQuestion) {
    List<String> arguments(double seconds) {
        List<String> arguments = new ArrayList<>();
        if (asQuestion) {
            String given = constraints.equals("true") ? "" : "given " + constraints + "; ";
            String aim = (greatest ? "maximum" : "minimum") + " of value";
            String terms = parameters.isEmpty() ? "" : " in terms of " + String.join(", ", parameters);
            arguments.addAll(List.of("ask", "-e", given + "let value = " + term + "; " + aim + terms));
        } else {
            arguments.addAll(List.of(greatest ? "maximize" : "minimize", term));
            arguments.addAll(List.of("--over", String.join(",", over), "--where", constraints));
        }
        arguments.addAll(List.of("--assume", assumption, "--json", "--threads", "1"));
        arguments.addAll(List.of("--timeout", String.format(Locale.ROOT, "%.3f", seconds)));
        return arguments;
    }
}
