package org.realqe.geometry.internal.language;

import org.realqe.geometry.internal.measure.MeasureWords;
import org.realqe.geometry.internal.space.SpaceWords;
import org.realqe.geometry.internal.vocabulary.Vocabulary;

/** Every word of the language. */
public final class Lexicon {
    /** Those of the plane, then those of space, then those that measure regions. */
    public static final Vocabulary WORDS =
            Vocabulary.STANDARD.with(SpaceWords.all()).with(MeasureWords.all());

    private Lexicon() {}
}
