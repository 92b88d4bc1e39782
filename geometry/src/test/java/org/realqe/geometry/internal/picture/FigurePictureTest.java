package org.realqe.geometry.internal.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.realqe.formats.internal.input.Source;
import org.realqe.geometry.internal.language.Script;
import org.realqe.geometry.internal.question.Inquiry;
import org.realqe.qe.internal.task.Settings;

class FigurePictureTest {
    private static Optional<String> figure(String question) {
        Inquiry inquiry = new Inquiry(Script.read(Source.of("q.geo", question)), Settings.DEFAULT);
        return FigurePicture.draw(inquiry, inquiry.answer());
    }

    @Test
    void aFigureHasItsLabelsAndItsLocus() {
        String svg = figure("points P; let A = (0, 0), B = (3, 0); given dist(P, A) = 2*dist(P, B); locus of P")
                .orElseThrow();
        List<String> marks = Pattern.compile("class=\"(area|open|closed|in|out|drawn|point|asked)\"")
                .matcher(svg)
                .results()
                .map(mark -> mark.group(1))
                .toList();
        assertEquals("closed drawn drawn asked point point", String.join(" ", marks));
        assertTrue(svg.contains(">P<") && svg.contains(">A<") && svg.contains(">B<"));
        assertEquals(Optional.empty(), figure("points A, B; given dist(A, B) < 0; find dist(A, B)"));
    }
}
