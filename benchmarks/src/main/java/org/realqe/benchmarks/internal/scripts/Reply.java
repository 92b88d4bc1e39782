package org.realqe.benchmarks.internal.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Locale;
import org.realqe.cli.internal.Main;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.input.Source;

/** What the command line says to a script. This is the campaign's only contact with the product. */
record Reply(int status, String out, String err) {
    static final int ANSWERED = 0;
    static final int REFUSED = 2;
    static final int OUT_OF_TIME = 3;

    /** Something that answers scripts. */
    interface Respondent {
        Reply to(String command, String script, double seconds);
    }

    static Reply of(String command, String script, double seconds) {
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        String[] arguments = {
            command, "--json", "--threads", "1", "--timeout", String.format(Locale.ROOT, "%.4f", seconds), "-e", script
        };
        int status = Main.run(arguments, InputStream.nullInputStream(), out, err);
        return new Reply(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    JsonPart json() {
        return new JsonPart(Json.parse(Source.of("the reply", out)));
    }

    @Override
    public String toString() {
        return "status " + status + ": " + (out + err).strip();
    }
}
