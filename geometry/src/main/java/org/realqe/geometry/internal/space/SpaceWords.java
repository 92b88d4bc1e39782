package org.realqe.geometry.internal.space;

import java.util.List;
import java.util.stream.Stream;
import org.realqe.geometry.internal.vocabulary.Word;

/** The table of the words of space. */
public final class SpaceWords {
    private SpaceWords() {}

    public static List<Word> all() {
        return Stream.of(
                        SpacePointWords.all(),
                        SpaceObjectWords.all(),
                        SpaceNumberWords.all(),
                        SpacePredicateWords.all(),
                        SolidWords.all(),
                        RoundSolids.all())
                .flatMap(List::stream)
                .toList();
    }
}
