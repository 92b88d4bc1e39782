package org.realqe.geometry.internal.figure;

import java.util.List;
import java.util.Optional;
import org.realqe.logic.internal.Formula;

/**
 * A set that can be measured, but that no one formula is at hand for.
 *
 * @param parts formulas in {@link Value.Curve#X} and {@link Value.Curve#Y}
 * @param enclosed whether it is what the parts fence in, and not their union
 * @param axis if there is one, it is the solid that this sweeps as it turns about the line
 */
public record Tract(List<Formula> parts, boolean enclosed, Optional<Value.Line> axis) implements Value {}
