/** SMT-LIB 2.6: s-expressions, terms, and the declarations and assertions of a script. */
@NullMarked
package org.realqe.formats.internal.smt;

import org.jspecify.annotations.NullMarked;
