package org.realqe.benchmarks.internal.corpus;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** How many problems each solver finishes within each time, as SVG. Time is on a logarithmic scale. */
final class CactusPlot {
    private static final int LEFT = 60;
    private static final int RIGHT = 540;
    private static final int TOP = 20;
    private static final int BOTTOM = 350;
    private static final List<String> COLOURS = List.of("#0072b2", "#009e73", "#cc79a7", "#e69f00", "#d55e00");

    private final StringBuilder svg = new StringBuilder();
    private final int problems;
    private final double limit;
    private final int lowestPower;

    private CactusPlot(int problems, double limit) {
        this.problems = Math.max(1, problems);
        this.limit = limit;
        this.lowestPower = (int) Math.floor(Math.log10(limit)) - 2;
    }

    /** Each solver's times must be ascending. */
    static String of(Map<Solver, List<Double>> times, int problems, double limit) {
        CactusPlot plot = new CactusPlot(problems, limit);
        plot.svg.append("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 760 400' font-family='sans-serif'");
        plot.svg.append(" font-size='13'>\n<title>Problems solved against time</title>\n");
        plot.svg.append("<rect width='760' height='400' fill='white'/>\n");
        plot.axes();
        int row = 0;
        for (Map.Entry<Solver, List<Double>> entry : times.entrySet()) {
            plot.curve(entry.getKey(), entry.getValue(), row++);
        }
        return plot.svg.append("</svg>\n").toString();
    }

    private void axes() {
        for (int power = lowestPower; Math.pow(10, power) <= limit; power++) {
            long y = y(Math.pow(10, power));
            line(LEFT, y, RIGHT, y, "#ddd");
            text(LEFT - 6, y + 4, "end", BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString() + " s");
        }
        int step = 1;
        for (int i = 0; step * 12 < problems; i++) {
            step = i % 3 == 1 ? step * 5 / 2 : step * 2;
        }
        for (int count = 0; count <= problems; count += step) {
            line(x(count), TOP, x(count), BOTTOM, "#ddd");
            text(x(count), BOTTOM + 18, "middle", Integer.toString(count));
        }
        text((LEFT + RIGHT) / 2, BOTTOM + 40, "middle", "problems solved, of " + problems + ", each within the time");
    }

    private void curve(Solver solver, List<Double> times, int row) {
        String colour = COLOURS.get(solver.ordinal());
        svg.append("<polyline fill='none' stroke-width='2' stroke='" + colour + "' points='");
        for (int i = 0; i < times.size(); i++) {
            svg.append(x(i) + "," + y(times.get(i)) + " " + x(i + 1) + "," + y(times.get(i)) + " ");
        }
        svg.append("'/>\n");
        long y = TOP + 10 + 22L * row;
        line(RIGHT + 12, y, RIGHT + 32, y, colour);
        text(RIGHT + 38, y + 4, "start", solver.label() + " (" + times.size() + ")");
    }

    private long x(int count) {
        return LEFT + (long) (RIGHT - LEFT) * count / problems;
    }

    private long y(double seconds) {
        double height = (Math.log10(seconds) - lowestPower) / (Math.log10(limit) - lowestPower);
        return Math.round(BOTTOM - (BOTTOM - TOP) * Math.max(0, Math.min(1, height)));
    }

    private void line(long x1, long y1, long x2, long y2, String colour) {
        svg.append(
                "<path d='M" + x1 + " " + y1 + "L" + x2 + " " + y2 + "' stroke-width='2' stroke='" + colour + "'/>\n");
    }

    /** The words are this program's own, and hold no markup. */
    private void text(long x, long y, String anchor, String words) {
        svg.append("<text x='" + x + "' y='" + y + "' text-anchor='" + anchor + "'>" + words + "</text>\n");
    }
}
