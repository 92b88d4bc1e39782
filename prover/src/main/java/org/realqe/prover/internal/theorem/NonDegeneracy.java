package org.realqe.prover.internal.theorem;

import java.util.Optional;
import org.realqe.logic.internal.Formula;

/** A condition, and the same in geometric words if it has some. */
public record NonDegeneracy(Formula holds, Optional<String> words) {}
