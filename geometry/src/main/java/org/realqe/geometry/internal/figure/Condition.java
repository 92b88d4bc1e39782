package org.realqe.geometry.internal.figure;

import org.realqe.logic.internal.Formula;

/** What must hold for a construction to exist, and the same in words: "A, B, C are not collinear". */
public record Condition(Formula holds, String words) {}
