package org.realqe.benchmarks.internal.corpus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;

class ScoreboardTest {
    private static Scoreboard board() {
        Scoreboard board = new Scoreboard(10);
        board.add(Solver.AUTO, new TimedRun(true, 0, 3, 2048));
        board.add(Solver.AUTO, new TimedRun(true, 0, 1, 4096));
        board.add(Solver.QEPCAD, new TimedRun(true, 0, 2, 0));
        board.add(Solver.QEPCAD, new TimedRun(false, 1, 0.5, 9999));
        return board;
    }

    @Test
    void anUnsolvedProblemCountsAsTwiceTheLimit() {
        String table = board().table();
        assertTrue(table.contains("| realqe | 2 of 2 | 1 | 2.00 s | 4 MB |"), table);
        assertTrue(table.contains("| QEPCAD | 1 of 2 | 0 | 11.00 s | unknown |"), table);
    }

    @Test
    void thePlotHasACurveForEachSolver() throws Exception {
        InputSource svg = new InputSource(new StringReader(CactusPlot.of(board().times(), 2, 10)));
        var document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg);
        assertEquals(2, document.getElementsByTagName("polyline").getLength());
    }
}
