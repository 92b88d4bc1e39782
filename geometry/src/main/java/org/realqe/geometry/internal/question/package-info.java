/**
 * Answers the question of a script: translates it into formulas, has the engine eliminate their quantifiers, and solves
 * the result for the unknown, by cases where it must.
 */
@NullMarked
package org.realqe.geometry.internal.question;

import org.jspecify.annotations.NullMarked;
