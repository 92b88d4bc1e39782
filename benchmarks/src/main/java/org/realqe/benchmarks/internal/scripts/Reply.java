package org.realqe.benchmarks.internal.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import org.realqe.batch.internal.JsonReader;
import org.realqe.cli.internal.Main;

/** What the command line says. For the campaigns of scripts and systems, this is the only contact with the product. */
public record Reply(int status, String out, String err) {
    public static final int ANSWERED = 0;
    public static final int REFUSED = 2;
    public static final int OUT_OF_TIME = 3;

    /** Something that answers scripts. */
    interface Respondent {
        Reply to(String command, String script, double seconds);
    }

    static Reply of(String command, String script, double seconds) {
        return of(List.of(
                command,
                "--json",
                "--threads",
                "1",
                "--timeout",
                String.format(Locale.ROOT, "%.4f", seconds),
                "-e",
                script));
    }

    public static Reply of(List<String> arguments) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = Main.run(arguments.toArray(String[]::new), InputStream.nullInputStream(), out, err);
        return new Reply(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** The last, if there are several. */
    public JsonPart json() {
        return new JsonPart(JsonReader.read(out.substring(out.stripTrailing().lastIndexOf('\n') + 1)));
    }

    @Override
    public String toString() {
        return "status " + status + ": " + (out + err).strip();
    }
}
