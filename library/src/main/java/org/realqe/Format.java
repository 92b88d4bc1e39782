package org.realqe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A notation that can be read and written: a {@link Syntax}, or OpenMath. Unlike that enum, this class may gain values
 * in any release. There is one instance for each notation.
 */
public final class Format {
    private static final List<Format> ALL = create();

    /** OpenMath 2, in its XML encoding. */
    public static final Format OPENMATH = ALL.get(org.realqe.formats.internal.Syntax.OPENMATH.ordinal());

    private final org.realqe.formats.internal.Syntax syntax;

    private Format(org.realqe.formats.internal.Syntax syntax) {
        this.syntax = syntax;
    }

    private static List<Format> create() {
        List<Format> formats = new ArrayList<>();
        for (var syntax : org.realqe.formats.internal.Syntax.values()) {
            formats.add(new Format(syntax));
        }
        return List.copyOf(formats);
    }

    /** Every format, the native syntax first. */
    public static List<Format> all() {
        return ALL;
    }

    /** The format of a syntax. */
    public static Format of(Syntax syntax) {
        return ALL.get(syntax.internal().ordinal());
    }

    /** The format with this {@link #label}, in either case. */
    public static Optional<Format> named(String label) {
        for (Format format : ALL) {
            if (format.label().equalsIgnoreCase(label)) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** Its name on the command line and in JSON, such as {@code openmath}. */
    public String label() {
        return syntax.label();
    }

    /** Whether this is the format of that syntax. */
    public boolean is(Syntax other) {
        return syntax == other.internal();
    }

    /** The constant for this format, if the enum has one. */
    Optional<Syntax> constant() {
        return List.of(Syntax.values()).stream().filter(this::is).findFirst();
    }

    org.realqe.formats.internal.Syntax internal() {
        return syntax;
    }

    /** The label. */
    @Override
    public String toString() {
        return label();
    }
}
