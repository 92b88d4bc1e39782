package org.realqe.benchmarks.internal.scripts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.benchmarks.internal.NumberedCases;
import org.realqe.benchmarks.internal.campaign.Tally;
import org.realqe.benchmarks.internal.drawing.DrawingRules;
import org.realqe.benchmarks.internal.drawing.Expr;
import org.realqe.benchmarks.internal.drawing.GeoScript;

class ScriptTrialTest {
    /** A product that answers the script with one part changed. */
    private static ScriptTrial misreading(String part, String as) {
        return new ScriptTrial((command, script, seconds) -> Reply.of(command, script.replace(part, as), seconds), 30);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "given a^2 <= 2; condition on a | <= | < | the answer admits a drawn value",
                "given a^2 < 2; condition on a | < | <= | a value that the answer admits is drawn",
                "let P = point_on(circle((0, 0), 2)); maximum of P.x | 2)) | 1)) | no drawn value beats the extremum",
                "let P = point_on(circle((0, 0), 1)); maximum of P.x | 1)) | 2)) | the example draws and attains",
                "points A, B; prove dist(A, B) > 0 | > | >= | always: a drawn figure satisfies it",
                "prove a^2 + 1 > 0 | > | < | false: a figure in general position fails",
                "prove a^2 + 1 > 0 | + 1 | - 1 | the counterexample draws and fails",
                "given a > 0; prove a > 1 | a > 0 | a^2 < 0 | contradictory: no figure is drawn",
                "prove 1/a/(a - 1) != 0 | /(a - 1) | /2 | generically: a figure that meets the formulas satisfies it"
            })
    void aMisreadScriptIsCaught(String script, String part, String as, String check) {
        Optional<ScriptTrial.Fault> fault = misreading(part, as).check(GeoScript.parse(script), 1, new Tally());
        assertEquals(Optional.of(check), fault.map(ScriptTrial.Fault::check));
    }

    @Test
    void randomScriptsAgreeWithTheirDrawings() {
        Tally tally = new Tally();
        ScriptTrial trial = new ScriptTrial(Reply::of, 1);
        for (int number = 0; number < 120; number++) {
            Optional<ScriptTrial.Fault> fault =
                    trial.check(GeometryCommand.script(1, number), NumberedCases.ownSeed(1, number), tally);
            assertEquals(Optional.empty(), fault, "script " + number);
        }
        assertTrue(tally.of("answers with a decided check") > 60, tally.table());
    }

    @Test
    void aStandardConicExistsWhateverItsDialsShow() {
        for (String kind : List.of("ellipse", "parabola", "hyperbola")) {
            GeoScript script = GeoScript.parse("let k = standard_" + kind + "((0, 0)); prove eccentricity(k) > 0");
            assertEquals(Optional.empty(), new ScriptTrial(Reply::of, 600).check(script, 1, new Tally()));
        }
    }

    @Test
    void aFailureIsShrunk() {
        ScriptTrial trial = misreading("incentre", "centroid");
        Function<GeoScript, Optional<ScriptTrial.Fault>> check = script -> trial.check(script, 1, new Tally());
        GeoScript script = GeoScript.parse("let A = (0, 0); given 1 < 2; find incentre(A, (4, 0), (0, 3)).x + 7");
        assertEquals(
                "let A = (0, 0); find incentre(A, (4, 0), (0, 3)).x",
                ScriptShrinker.shrink(check.apply(script).orElseThrow(), check)
                        .script()
                        .toString());
    }

    @Test
    void theScriptsUseEveryWord() {
        Set<String> unused = new TreeSet<>();
        DrawingRules.ALL.forEach(rule -> unused.addAll(rule.names()));
        for (int number = 0; number < 5_000 && !unused.isEmpty(); number++) {
            GeometryCommand.script(1, number).expressions().flatMap(Expr::parts).forEach(e -> unused.remove(e.head()));
        }
        assertEquals(Set.of(), unused);
    }
}
