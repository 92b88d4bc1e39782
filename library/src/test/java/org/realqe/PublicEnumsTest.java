package org.realqe;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PublicEnumsTest {
    @Test
    void thePublicEnumsMirrorTheInternalOnes() {
        assertEquals(names(org.realqe.logic.internal.Relation.values()), names(Relation.values()));
        assertEquals(names(org.realqe.qe.internal.task.MethodChoice.values()), names(Method.values()));
        assertEquals(names(org.realqe.prover.internal.verdict.Verdict.values()), names(Proof.Verdict.values()));
        assertEquals(names(org.realqe.geometry.internal.question.Finding.Sort.values()), names(Answer.Kind.values()));
    }

    @Test
    void theFormatsAreTheSyntaxesAndOpenMath() {
        assertEquals(
                Stream.concat(Stream.of(Syntax.values()).map(Format::of), Stream.of(Format.OPENMATH))
                        .toList(),
                Format.all());
    }

    private static List<String> names(Enum<?>[] constants) {
        return Stream.of(constants).map(Enum::name).sorted().toList();
    }
}
