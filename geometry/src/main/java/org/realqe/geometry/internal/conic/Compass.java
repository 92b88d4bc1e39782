package org.realqe.geometry.internal.conic;

import java.util.Locale;
import org.realqe.geometry.internal.figure.Ratio;
import org.realqe.geometry.internal.figure.Value.Point;

/** The four sides that tell the foci, vertices, directrices and branches of a conic apart. */
public enum Compass {
    LEFT(-1, 0),
    RIGHT(1, 0),
    UPPER(0, 1),
    LOWER(0, -1);

    private final int x;
    private final int y;

    Compass(int x, int y) {
        this.x = x;
        this.y = y;
    }

    public Point arrow() {
        return new Point(Ratio.of(x), Ratio.of(y));
    }

    public boolean isHorizontal() {
        return y == 0;
    }

    /** As in "left". */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
