package org.realqe.geometry.internal.answer;

import java.util.List;
import org.realqe.algebra.internal.polynomial.Polynomial;
import org.realqe.algebra.internal.real.RealAlgebraic;
import org.realqe.formats.internal.write.ExactNotation;
import org.realqe.logic.internal.Formula;
import org.realqe.logic.internal.Relation;

/** How mathematics is spelt in an answer. */
interface Notation {
    String formula(Formula formula);

    String polynomial(Polynomial polynomial);

    String number(RealAlgebraic value);

    /** Words of the program's own, never the author's. */
    String words(String words);

    String relation(Relation relation);

    String times();

    String pi();

    String degree();

    String arccos(String cosine);

    /** For closed forms. */
    ExactNotation exact();

    /** The flags say which of the two need brackets when they stand on one line. */
    default String quotient(String top, boolean topIsSum, String bottom, boolean bottomIsCompound) {
        return exact().quotient(top, topIsSum, bottom, bottomIsCompound);
    }

    String lines(List<String> lines);
}
