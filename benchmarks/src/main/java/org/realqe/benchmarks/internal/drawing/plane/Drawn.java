package org.realqe.benchmarks.internal.drawing.plane;

/** What an expression stands for in one figure. An angle is a number of radians, and a vector is a point. */
public sealed interface Drawn permits Real, Vec, Fact, Outline {}
