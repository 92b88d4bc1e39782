package org.realqe.formats.internal.smt;

import org.realqe.logic.internal.term.Term;

/** The term of a {@code minimize} or {@code maximize}, and what {@code get-objectives} calls it. */
public record SmtObjective(String label, Term term, boolean greatest) {}
