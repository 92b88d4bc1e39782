package org.realqe.benchmarks.internal.scripts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.realqe.benchmarks.internal.drawing.Expr;
import org.realqe.benchmarks.internal.drawing.GeoScript;

/** Makes a failing script smaller, by dropping statements and putting parts in the place of wholes. */
final class ScriptShrinker {
    private static final int MAX_TRIALS = 80;

    private ScriptShrinker() {}

    /** The fault of the smallest script found that fails the same check. */
    static ScriptTrial.Fault shrink(ScriptTrial.Fault fault, Function<GeoScript, Optional<ScriptTrial.Fault>> trial) {
        ScriptTrial.Fault least = fault;
        Set<String> tried = new HashSet<>();
        for (boolean shrunk = true; shrunk; ) {
            shrunk = false;
            for (GeoScript candidate : smaller(least.script())) {
                if (tried.size() < MAX_TRIALS && tried.add(candidate.toString())) {
                    Optional<ScriptTrial.Fault> again =
                            trial.apply(candidate).filter(found -> found.check().equals(fault.check()));
                    if (again.isPresent()) {
                        least = again.get();
                        shrunk = true;
                        break;
                    }
                }
            }
        }
        return least;
    }

    private static List<GeoScript> smaller(GeoScript script) {
        List<GeoScript> smaller = new ArrayList<>();
        for (int i = 0; i < script.clauses().size(); i++) {
            List<GeoScript.Clause> fewer = new ArrayList<>(script.clauses());
            fewer.remove(i);
            smaller.add(script.withClauses(fewer));
        }
        for (Expr whole : script.expressions().flatMap(Expr::parts).distinct().toList()) {
            if (Set.of("and", "or", "not", "->", "<->", "+", "-", "*", "/", "^").contains(whole.head())) {
                whole.arguments().forEach(part -> smaller.add(script.rewritten(e -> e.equals(whole) ? part : e)));
            }
        }
        smaller.removeIf(candidate -> !script.unknowns().containsAll(candidate.unknowns()));
        return smaller;
    }
}
