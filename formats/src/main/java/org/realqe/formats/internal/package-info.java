/** Input files, located errors, and the table of syntaxes that leads to each reader and writer. */
@NullMarked
package org.realqe.formats.internal;

import org.jspecify.annotations.NullMarked;
