package org.realqe.cli.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.realqe.qe.internal.verify.Difference;
import org.realqe.qe.internal.verify.Verification;

/** What {@code solve --verify} says. */
final class VerificationReport {
    private VerificationReport() {}

    /** Notes on standard error how much was checked and returns it as JSON fields, or fails if the answer is wrong. */
    static Map<String, Object> give(Verification verification, Session session) {
        if (verification.difference().isPresent()) {
            Difference difference = verification.difference().get();
            throw new CommandFailure(
                    Status.FAILED,
                    "verification failed, which is a bug: the input is " + difference.firstHolds()
                            + " but the answer is " + !difference.firstHolds() + " at "
                            + session.finishing(() -> PointText.text(difference.point())));
        }
        List<String> methods = verification.methods().stream()
                .map(method -> method.name().toLowerCase(Locale.ROOT))
                .toList();
        session.note(
                methods.isEmpty()
                        ? "not verified: no point was checked"
                        : "verified by " + String.join(", ", methods) + " at " + verification.cellsChecked() + " of "
                                + (verification.allCellsFound() ? "" : "at least ") + verification.cells()
                                + " cells and " + verification.pointsChecked() + " further points");
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("cells", verification.cells());
        fields.put("allCellsFound", verification.allCellsFound());
        fields.put("cellsChecked", verification.cellsChecked());
        fields.put("pointsChecked", verification.pointsChecked());
        fields.put("methods", methods);
        return fields;
    }
}
