package org.realqe.plot.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A short text for a canvas, with an estimate of its size in pixels. */
public record Caption(String style, String text) {
    private static final Pattern INDEX = Pattern.compile("(?<=\\p{L})_?(\\d+)(?='*$)");
    private static final int DIRECTIONS = 24;

    /** A place for the middle of a caption, in pixels, and how much less it is liked than the best. */
    public record Berth(Spot pixel, double penalty) {}

    /** A name as it is printed: {@code F1'} has a subscript and a prime. */
    public static Caption name(String style, String name) {
        String lowered = INDEX.matcher(name)
                .replaceFirst(index -> index.group(1)
                        .chars()
                        .collect(
                                StringBuilder::new,
                                (out, c) -> out.append((char) ('₀' + c - '0')),
                                StringBuilder::append)
                        .toString());
        return new Caption(style, lowered.replace('\'', '′'));
    }

    /** A short expression of the native syntax as it is printed: {@code 2√3} for {@code 2*sqrt(3)}. */
    public static Caption value(String style, String expression) {
        return new Caption(
                style,
                expression
                        .replaceAll("\\*?sqrt\\((\\w+)\\)", "√$1")
                        .replaceAll("(?<=\\d)\\*(?=\\p{L})", "")
                        .replaceAll("\\bpi\\b|(?<=\\d)pi\\b", "π")
                        .replaceAll("\\^2(?!\\d)", "²")
                        .replace('*', '·')
                        .replace('-', '−'));
    }

    double halfWidth() {
        double width = text.codePoints()
                .mapToDouble(c -> "′₀₁₂₃₄₅₆₇₈₉°./ il".indexOf(c) >= 0 ? 6.5 : Character.isUpperCase(c) ? 13 : 10)
                .sum();
        return width / 2 * (style.equals("tick") ? 0.7 : 1);
    }

    double halfHeight() {
        return style.equals("tick") ? 5 : 8;
    }

    /** The place at which the caption is a gap away from a pixel, in a direction of length 1. */
    public Spot beside(Spot pixel, Spot direction, double gap) {
        double reach = Math.abs(direction.x()) * halfWidth() + Math.abs(direction.y()) * halfHeight();
        return pixel.plus(direction.times(gap + reach));
    }

    /** Places all round a pixel; those that are near it, and away from another pixel, are liked best. */
    public List<Berth> around(Spot pixel, Spot inner) {
        Spot outward =
                pixel.distance(inner) < 1 ? new Spot(0, -1) : pixel.minus(inner).unit();
        List<Berth> berths = new ArrayList<>();
        for (int ring = 0; ring < 4; ring++) {
            for (int i = 0; i < DIRECTIONS; i++) {
                Spot direction = Spot.towards(2 * Math.PI * i / DIRECTIONS);
                berths.add(new Berth(
                        beside(pixel, direction, 6 + 5 * ring), ring * ring + 0.25 * direction.distance(outward)));
            }
        }
        return berths;
    }
}
