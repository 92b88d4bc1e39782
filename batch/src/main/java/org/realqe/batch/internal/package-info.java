/**
 * Many problems, each in a worker process with its own limits. {@code Inputs} lists the files, a {@code Batch} hands
 * their problems to {@code Worker}s, and a {@code Journal} holds each {@code Result} from the moment it is known.
 */
@NullMarked
package org.realqe.batch.internal;

import org.jspecify.annotations.NullMarked;
