package org.realqe.batch.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.realqe.SyntaxException;

/** Reads results. What a crash leaves behind is passed over; a file that holds anything else is refused. */
public final class ResultsFile {
    private static final String OPENING = "{\"version\":" + Result.VERSION + ",\"file\":";
    private static final Pattern CLOSING = Pattern.compile("\"memory\":\\d+\\W*}");

    private ResultsFile() {}

    static List<Result> read(Path file, Consumer<String> warnings) {
        try {
            return read(file.toString(), Files.readAllBytes(file), warnings);
        } catch (IOException failure) {
            throw new SyntaxException(file.toString(), failure);
        }
    }

    public static List<Result> read(String file, byte[] bytes, Consumer<String> warnings) {
        List<Result> results = new ArrayList<>();
        List<String> lines = text(bytes).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            // A power failure can leave zeros where the last bytes should be.
            String line = lines.get(i).replace("\0", "").replace("\uFEFF", "").strip();
            // Joining files puts the first line of one after the torn end of another.
            int start = Math.max(0, line.lastIndexOf(OPENING));
            String place = file + ":" + (i + 1);
            if (start > 0) {
                read(line.substring(0, start), place, results, warnings);
            }
            if (!line.isEmpty()) {
                read(line.substring(start), place, results, warnings);
            }
        }
        return results;
    }

    private static void read(String line, String place, List<Result> results, Consumer<String> warnings) {
        try {
            results.add(Result.parse(line));
        } catch (MalformedJson notJson) {
            if (!isTorn(line)) {
                throw new SyntaxException(place, "this is not a result of realqe batch: " + notJson.getMessage());
            }
            warnings.accept(place + ": an incomplete line is passed over");
        } catch (IllegalArgumentException notAResult) {
            throw new SyntaxException(place, String.valueOf(notAResult.getMessage()));
        }
    }

    /** It begins as a result does and lacks the last field. A whole line that was edited must not be dropped. */
    private static boolean isTorn(String line) {
        return (line.startsWith(OPENING) || OPENING.startsWith(line))
                && !CLOSING.matcher(line).find();
    }

    /** Results are ASCII as written. PowerShell's redirection makes them UTF-16. */
    private static String text(byte[] bytes) {
        boolean wide = bytes.length >= 2 && (bytes[0] & bytes[1] & 0xFE) == 0xFE;
        return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
    }
}
