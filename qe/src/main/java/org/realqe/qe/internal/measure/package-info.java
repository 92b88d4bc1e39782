/** Areas, lengths and volumes of the sets that formulas describe, by cases on their parameters. */
@NullMarked
package org.realqe.qe.internal.measure;

import org.jspecify.annotations.NullMarked;
