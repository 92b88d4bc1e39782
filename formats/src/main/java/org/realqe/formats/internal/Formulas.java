package org.realqe.formats.internal;

import org.realqe.formats.internal.input.InputError;
import org.realqe.formats.internal.input.Source;
import org.realqe.logic.internal.Formula;

/** One formula in the native syntax, from and to a string. */
public final class Formulas {
    private Formulas() {}

    /** Throws {@link InputError}. */
    public static Formula parse(String text) {
        return Syntax.TEXT.read(Source.of("<text>", text)).get(0).formula();
    }

    /** The formula as it stands; {@link Syntax#writeAnswer} arranges one for people. */
    public static String text(Formula formula) {
        return Syntax.TEXT.write(formula).text();
    }
}
