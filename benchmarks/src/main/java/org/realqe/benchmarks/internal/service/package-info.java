/** The HTTP service under load, on loopback. */
@NullMarked
package org.realqe.benchmarks.internal.service;

import org.jspecify.annotations.NullMarked;
