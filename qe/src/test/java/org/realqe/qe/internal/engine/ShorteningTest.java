package org.realqe.qe.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Trace;

class ShorteningTest {
    /** False at every rational point, and in more than thirty atoms. */
    private static Formula longAnswer(String rare) {
        List<Formula> parts = new ArrayList<>(List.of(Formulas.parse(rare)));
        for (int i = 1; i <= 20; i++) {
            parts.add(Formulas.parse("a^2 < " + i + " and a^4 > " + i * i));
        }
        return Formula.or(parts);
    }

    private static Formula shorten(String question, Formula answer) {
        Engine engine = new Engine(Settings.DEFAULT);
        return new Shortening(Truth.TRUE, Trace.SILENT, sentence -> Truth.of(engine.decide(sentence)))
                .of(Formulas.parse(question), answer);
    }

    @Test
    void aLongAnswerThatNeverHoldsBecomesFalse() {
        assertEquals(Truth.FALSE, shorten("exists x: x^2 + a^2 < 0", longAnswer("false")));
    }

    @Test
    void pointsThatTheTrialsMissAreKept() {
        assertEquals(Formulas.parse("a^2 = 2"), shorten("exists x: x = a and x^2 = 2", longAnswer("a^2 = 2")));
    }
}
