package org.realqe;

/**
 * An answer that may be wrong on a few hypersurfaces, which it names.
 *
 * @param answer a formula without quantifiers that is equivalent to the question wherever {@code assuming} and the
 *     options' assumption hold
 * @param assuming says that some polynomials in the free variables are not zero; true if none was needed. It can be met
 *     together with the options' assumption, if that can be met at all
 */
public record GenericAnswer(Formula answer, Formula assuming) {}
