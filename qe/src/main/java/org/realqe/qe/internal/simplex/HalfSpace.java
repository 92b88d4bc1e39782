package org.realqe.qe.internal.simplex;

/** {@code form > 0} if strict, and else {@code form >= 0}. */
public record HalfSpace(LinearForm form, boolean strict) {
    public HalfSpace negate() {
        return new HalfSpace(form.negate(), !strict);
    }

    /** Whether it holds everywhere. */
    public boolean isTrivial() {
        return form.isConstant() && form.coefficientOf(LinearForm.CONSTANT).signum() >= (strict ? 1 : 0);
    }

    /** With this one, it makes an equation. */
    public HalfSpace opposite() {
        return new HalfSpace(form.negate(), false);
    }
}
