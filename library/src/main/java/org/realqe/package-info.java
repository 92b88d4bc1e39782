/**
 * Quantifier elimination over the real numbers.
 *
 * <pre>{@code
 * Formula question = Formula.parse("exists x: x^2 + b*x + c = 0");
 * Formula answer = RealQe.eliminate(question, Options.DEFAULT);
 * }</pre>
 *
 * <p>{@link org.realqe.RealQe} computes with formulas. A {@link org.realqe.Source} is read as a
 * {@link org.realqe.Problem}, a {@link org.realqe.Question} or a {@link org.realqe.Theorem}, whose results write
 * themselves as the commands print them. Every value here is immutable and may be shared between threads, and
 * no argument may be null. Packages named {@code internal} are no part of the library and may change in any release.
 */
@NullMarked
package org.realqe;

import org.jspecify.annotations.NullMarked;
