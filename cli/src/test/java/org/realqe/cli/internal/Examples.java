package org.realqe.cli.internal;

/** Problems that several tests share. */
final class Examples {
    /** Out of reach of any method: the discriminant alone has billions of terms. */
    static final String HOPELESS = hopeless(20);

    private Examples() {}

    private static String hopeless(int degree) {
        StringBuilder text = new StringBuilder("forall x: x^" + degree);
        for (int power = 0; power < degree; power++) {
            text.append(" + a").append(power).append("*x^").append(power);
        }
        return text + " > 0";
    }
}
