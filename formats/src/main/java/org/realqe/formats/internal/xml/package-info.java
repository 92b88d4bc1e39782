/** XML with located errors and without entities, and on top of it OpenMath and SymbolicData's proof schemes. */
@NullMarked
package org.realqe.formats.internal.xml;

import org.jspecify.annotations.NullMarked;
