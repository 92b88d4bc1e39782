package org.realqe.geometry.internal.vocabulary;

import org.realqe.geometry.internal.figure.Value;

/** An argument, and how the author wrote it, for use in messages and conditions. */
public record Operand(Value value, String text) {}
