package org.realqe.geometry.internal.question;

import java.util.List;
import java.util.Optional;
import org.realqe.algebra.internal.real.SamplePoint;
import org.realqe.geometry.internal.language.Question;
import org.realqe.logic.internal.Formula;

/**
 * What a question comes to.
 *
 * @param formula in the subjects and parameters of the translation
 * @param findings the same for a person; none if there is no such figure
 * @param solutions the points of the formula, if it has several variables and only a few points
 * @param example a figure that attains the extremum
 * @param measurement the closed forms, if an area, a length or a volume was found by integration
 */
public record Answer(
        Question question,
        Translation translation,
        Formula formula,
        List<Finding> findings,
        List<SamplePoint> solutions,
        Optional<Example> example,
        Optional<Measurement> measurement,
        NamedShapes shapes) {}
