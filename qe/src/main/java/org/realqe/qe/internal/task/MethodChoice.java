package org.realqe.qe.internal.task;

/** The method to use wherever it applies. The others serve only where it does not. */
public enum MethodChoice {
    AUTO,
    CGS,
    VS,
    CAD
}
