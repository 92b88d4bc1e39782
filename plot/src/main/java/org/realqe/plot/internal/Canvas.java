package org.realqe.plot.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** An SVG document being drawn, in the coordinates of a window. */
public final class Canvas {
    private static final double SIZE = 560;
    private static final double BORDER = 44;
    private static final String STYLE = """
            text{font-family:Georgia,'DejaVu Serif',serif;font-size:16px;fill:#1a1a1a;text-anchor:middle}
            .name{font-style:italic}
            .tick{font-family:Helvetica,'DejaVu Sans',sans-serif;font-size:11px;fill:#555}
            .grid{stroke:#e8e8e8;fill:none}
            .axis{stroke:#777;fill:none}
            .area{fill:#2b6cb0;fill-opacity:.2}
            .closed,.open{stroke:#2b6cb0;stroke-width:2.2;fill:none;stroke-linejoin:round}
            .open{stroke-dasharray:7 5}
            .in,.out{stroke:#2b6cb0;stroke-width:2;fill:#2b6cb0}
            .out{fill:#fff}
            .drawn{stroke:#333;stroke-width:1.4;fill:none;stroke-linejoin:round}
            .faint{stroke:#999;stroke-width:1.1;fill:none}
            .guide{stroke:#888;stroke-width:1;fill:none;stroke-dasharray:9 5}
            .bow{stroke:#666;stroke-width:1;fill:none;stroke-dasharray:1.5 3}
            .mark{stroke:#333;stroke-width:1;fill:none}
            .wanted{stroke:#c53030;stroke-width:1.8;fill:none}
            .mesh{stroke:#2b6cb0;stroke-width:1.3;fill:none}
            .hidden{stroke-dasharray:5 4;stroke-width:1.1}
            .shade{fill:#000;fill-opacity:.07}
            .point{fill:#1a1a1a}
            .asked{fill:#c53030}
            """;

    /** The styles that a label may lie on. */
    private static final Set<String> BACKGROUND = Set.of("grid", "area", "shade");

    private final Window window;
    private final double width;
    private final double height;
    private final Ink ink;
    private final StringBuilder clipped = new StringBuilder();
    private final StringBuilder above = new StringBuilder();

    public Canvas(Window window) {
        this(window, fitted(window.width() / window.height()), fitted(window.height() / window.width()));
    }

    public Canvas(Window window, double width, double height) {
        this.window = window;
        this.width = width;
        this.height = height;
        this.ink = new Ink(width + 2 * BORDER, height + 2 * BORDER);
    }

    private static double fitted(double ratio) {
        return ratio >= 1 ? SIZE : ratio < 0.4 ? 0.75 * SIZE : ratio * SIZE;
    }

    public Window window() {
        return window;
    }

    /** In pixels; far-off spots are pulled in to where renderers still cope. */
    public Spot pixel(Spot spot) {
        double x = BORDER + (spot.x() - window.left()) / window.width() * width;
        double y = BORDER + (window.top() - spot.y()) / window.height() * height;
        return new Spot(Math.max(-1e4, Math.min(1e4, x)), Math.max(-1e4, Math.min(1e4, y)));
    }

    public boolean shows(Spot spot) {
        return window.contains(spot);
    }

    /** How far across the window a pixel reaches. */
    public double unit() {
        return window.width() / width;
    }

    /** One path of several runs, so that areas which touch show no seam. */
    public void path(String style, List<List<Spot>> runs) {
        StringBuilder data = new StringBuilder();
        for (List<Spot> run : runs) {
            String last = "";
            for (Spot spot : run) {
                String next = number(pixel(spot).x()) + " " + number(pixel(spot).y());
                data.append(next.equals(last) ? "" : (last.isEmpty() ? "M" : "L") + next);
                last = next;
            }
            for (int i = 1; i < run.size() && !BACKGROUND.contains(style); i++) {
                ink.stroke(pixel(run.get(i - 1)), pixel(run.get(i)), BORDER);
            }
        }
        if (!data.isEmpty()) {
            clipped.append("<path class=\"")
                    .append(style)
                    .append("\" d=\"")
                    .append(data)
                    .append("\"/>\n");
        }
    }

    void line(String style, Spot from, Spot to) {
        path(style, List.of(List.of(from, to)));
    }

    public void dot(String style, Spot spot, double radius) {
        if (shows(spot)) {
            Spot at = pixel(spot);
            ink.box(at, radius, radius);
            above.append("<circle class=\"" + style + "\" cx=\"" + number(at.x()) + "\" cy=\"" + number(at.y()))
                    .append("\" r=\"" + number(radius) + "\"/>\n");
        }
    }

    /** The mark of a focus. */
    public void cross(Spot spot) {
        Spot arm = new Spot(4, 4).times(unit());
        for (Spot each : List.of(arm, arm.turned())) {
            line("drawn focus", spot.minus(each), spot.plus(each));
        }
    }

    public void arrowhead(Spot from, Spot tip) {
        Spot back = from.minus(tip).unit().times(8 * unit());
        Spot side = back.turned().times(0.4);
        path(
                "axis",
                List.of(List.of(tip.plus(back).plus(side), tip, tip.plus(back).minus(side))));
    }

    /** Writes at the place that is best liked and least crowded, if any is offered. */
    public void write(Caption caption, List<Caption.Berth> berths) {
        berths.stream()
                .filter(berth -> berth.pixel().isFinite())
                .map(berth -> new Caption.Berth(
                        berth.pixel(),
                        berth.penalty() + ink.crowding(berth.pixel(), caption.halfWidth(), caption.halfHeight())))
                .min(Comparator.comparingDouble(Caption.Berth::penalty))
                .ifPresent(best -> label(caption.style(), best.pixel(), caption.text()));
    }

    /** A small line of text under the picture. */
    public void footnote(String text) {
        label("tick", new Spot(BORDER + width / 2, 2 * BORDER + height - 12), text);
    }

    /** Text centred on a pixel. */
    public void label(String style, Spot pixel, String text) {
        Caption caption = new Caption(style, text);
        ink.box(pixel, caption.halfWidth(), caption.halfHeight());
        above.append("<text class=\"" + style + "\" x=\"" + number(pixel.x()) + "\" y=\"" + number(pixel.y() + 4.5))
                .append("\">" + escape(text) + "</text>\n");
    }

    /** A grid with numbers at the edges, and the axes where they are in view. */
    public void axes(String across, String up) {
        // At one scale, the grid is of squares.
        boolean square = Math.abs(window.width() / width * height / window.height() - 1) < 1e-6;
        double span = square ? Math.max(window.width(), window.height()) : 0;
        for (BigDecimal tick : ticks(window.left(), window.right(), span)) {
            Spot foot = new Spot(tick.doubleValue(), window.bottom());
            line(tick.signum() == 0 ? "axis" : "grid", foot, new Spot(foot.x(), window.top()));
            label("tick", pixel(foot).plus(0, 12), numeral(tick));
        }
        for (BigDecimal tick : ticks(window.bottom(), window.top(), span)) {
            Spot foot = new Spot(window.left(), tick.doubleValue());
            line(tick.signum() == 0 ? "axis" : "grid", foot, new Spot(window.right(), foot.y()));
            label("tick", pixel(foot).plus(-5 - 3.3 * numeral(tick).length(), 0), numeral(tick));
        }
        double x = Math.max(window.left(), Math.min(window.right(), 0));
        double y = Math.max(window.bottom(), Math.min(window.top(), 0));
        label("name", pixel(new Spot(window.right(), y)).plus(18, 0), across);
        label("name", pixel(new Spot(x, window.top())).plus(0, -16), up);
    }

    /** The multiples of 1, 2 or 5 times a power of ten, about eight of them in the interval or in a longer span. */
    static List<BigDecimal> ticks(double from, double to, double span) {
        double eighth = Math.max(span, to - from) / 8;
        int exponent = (int) Math.floor(Math.log10(eighth));
        double rough = eighth / Math.pow(10, exponent);
        BigDecimal step = BigDecimal.valueOf(rough < 1.5 ? 1 : rough < 3.5 ? 2 : rough < 7.5 ? 5 : 10, -exponent);
        List<BigDecimal> ticks = new ArrayList<>();
        BigDecimal tick =
                BigDecimal.valueOf(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
        for (; tick.doubleValue() <= to && ticks.size() < 20; tick = tick.add(step)) {
            ticks.add(tick);
        }
        return ticks;
    }

    /** To three digits. */
    public static String numeral(double value) {
        return numeral(new BigDecimal(value, new MathContext(3)));
    }

    static String numeral(BigDecimal value) {
        String plain = value.stripTrailingZeros().toPlainString();
        return (plain.length() > 7 ? value.stripTrailingZeros().toString() : plain).replace('-', '−');
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Characters that XML cannot hold become the replacement character. */
    private static String escape(String text) {
        StringBuilder out = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean legal = c >= ' ' && c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
            if ("<>&\"'".indexOf(c) >= 0) {
                out.append("&#").append(c).append(';');
            } else {
                out.appendCodePoint(legal ? c : 0xFFFD);
            }
        });
        return out.toString();
    }

    public String svg(String title) {
        String w = number(width + 2 * BORDER);
        String h = number(height + 2 * BORDER);
        String frame = "x=\"" + number(BORDER) + "\" y=\"" + number(BORDER) + "\" width=\"" + number(width)
                + "\" height=\"" + number(height) + "\"";
        return "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + w + "\" height=\"" + h
                + "\" viewBox=\"0 0 " + w + " " + h + "\">\n<title>" + escape(title) + "</title>\n<style>\n" + STYLE
                + "</style>\n<clipPath id=\"window\"><rect " + frame + " data-window=\"" + window.left() + " "
                + window.right() + " " + window.bottom() + " " + window.top() + "\"/></clipPath>\n"
                + "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n<g clip-path=\"url(#window)\">\n" + clipped
                + "</g>\n" + above + "</svg>";
    }
}
