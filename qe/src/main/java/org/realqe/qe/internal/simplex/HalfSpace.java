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

    /** Whether it lies within another of the same direction. Neither may be constant. */
    public boolean isWithin(HalfSpace parallel) {
        LinearForm direction = form.direction();
        int order = form.threshold(direction).compareTo(parallel.form.threshold(direction));
        return order > 0 || (order == 0 && (strict || !parallel.strict));
    }

    /** With this one, it makes an equation. */
    public HalfSpace opposite() {
        return new HalfSpace(form.negate(), false);
    }
}
