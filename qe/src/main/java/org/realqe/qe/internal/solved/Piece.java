package org.realqe.qe.internal.solved;

import org.realqe.logic.internal.Formula;

/** A value that applies wherever a condition on the parameters holds. */
public record Piece<T>(T value, Formula condition) {}
