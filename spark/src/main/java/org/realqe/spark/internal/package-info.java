/**
 * A batch on Apache Spark. {@code SparkBatch} makes a Spark task of each problem, a {@code Workbench} on the executor
 * hands it to the batch's worker process, and a {@code ResultStore} holds each result from the moment it is known.
 */
@NullMarked
package org.realqe.spark.internal;

import org.jspecify.annotations.NullMarked;
