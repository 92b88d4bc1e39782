package org.realqe.qe.internal.method;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.realqe.formats.internal.Formulas;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Truth;
import org.realqe.qe.internal.engine.Engine;
import org.realqe.qe.internal.task.Settings;
import org.realqe.qe.internal.task.Task;

class SparseResultantsTest {
    /** In the first rows x + y = 2/s^10 and x*y = 1/s^21, which real numbers satisfy just when s >= 1 or s < 0. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            s^10*(x + y) = 2 and s^21*x*y = 1 and 3*x = s^7*y and 0 < s < 1 | false
            s^10*(x + y) = 2 and s^21*x*y = 1 and 3*x = s^7*y and s > 1 | true
            s^10*(x + y) = 2 and s^21*x*y = 1 and x = s^7*y and 0 < s <= 1 | true
            s^10*(x + y) = 2 and s^21*x*y = 1 and x = s^7*y and 0 < s < 1 | false
            x*(s^11*y^2 + 1) = 0 and y = s + x*s^9 and y*s = 4 + x and s > 0 | true
            x*(s^11*y^2 + 1) = 0 and y = s + x*s^9 and y*s = 4 + x and s > 2 | false
            """)
    void theLiftedRootsAndTheCoordinatePlanesHoldEverySolution(String matrix, boolean holds) {
        Formula parsed = Formulas.parse(matrix);
        Task task = new Task(List.copyOf(parsed.freeVariables()), parsed, Truth.TRUE);
        Formula step = new SparseResultants()
                .propose(task)
                .get(0)
                .work()
                .get()
                .orElseThrow()
                .formula();
        assertEquals(holds, new Engine(Settings.DEFAULT).decide(step));
    }
}
