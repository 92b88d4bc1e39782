package org.realqe.geometry.internal.prove;

import org.realqe.logic.internal.Formula;
import java.util.Optional;

/** A condition, and the same in geometric words if it has some. */
public record NonDegeneracy(Formula holds, Optional<String> words) {}
