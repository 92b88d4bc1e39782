package org.realqe;

/** A notation for formulas. All can be written and read. A {@link Format} is one of these, or OpenMath. */
public enum Syntax {
    /** The native syntax: {@code exists x: x^2 + b*x + c = 0}. */
    TEXT,
    /** SMT-LIB 2.6. */
    SMT2,
    /** SyNRAC, for Maple. */
    SYNRAC,
    /** Tarski. */
    TARSKI,
    /** QEPCAD B. */
    QEPCAD,
    /** Redlog, for Reduce. */
    REDLOG,
    /** Mathematica. */
    MATHEMATICA,
    /** SymPy. */
    SYMPY,
    /** LaTeX. */
    LATEX;

    /** Its name on the command line and in JSON, such as {@code smt2}. */
    public String label() {
        return internal().label();
    }

    /** Whether it can be read as well as written, as all can. */
    public boolean isReadable() {
        return true;
    }

    org.realqe.formats.internal.Syntax internal() {
        return org.realqe.formats.internal.Syntax.valueOf(name());
    }
}
