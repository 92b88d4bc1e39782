package org.realqe.geometry.internal.space;

import java.util.List;
import org.realqe.geometry.internal.figure.Figure;
import org.realqe.geometry.internal.figure.Spatial.SpacePoint;
import org.realqe.geometry.internal.vocabulary.Word;

/** The table of the words of space. */
public final class SpaceWords {
    private SpaceWords() {}

    public static List<Word> all() {
        return List.of(
                Word.of("point", "NNN", a -> {
                    a.c().restrict(Figure.Symmetry.NONE);
                    return new SpacePoint(a.number(0), a.number(1), a.number(2));
                }),
                Word.of("region solid surface", "k", a -> a.value(0)));
    }
}
