package org.realqe.geometry.internal.language;

import org.realqe.geometry.internal.space.SpaceWords;
import org.realqe.geometry.internal.vocabulary.Vocabulary;

/** Every word of the language. */
public final class Lexicon {
    /** Those of the plane, then those of space. */
    public static final Vocabulary WORDS = Vocabulary.STANDARD.with(SpaceWords.all());

    private Lexicon() {}
}
