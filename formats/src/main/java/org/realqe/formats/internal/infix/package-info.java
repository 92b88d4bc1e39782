/** The infix syntaxes: one lexer and one parser build a positioned tree, and one interpreter gives it meaning. */
@NullMarked
package org.realqe.formats.internal.infix;

import org.jspecify.annotations.NullMarked;
