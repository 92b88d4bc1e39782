package org.realqe.cli.internal.option;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.realqe.cli.internal.process.UsageError;

/** The value of {@code --memory}: the heap of a worker process. */
public final class HeapSize {
    private static final int LEAST_MEGABYTES = 20;

    private HeapSize() {}

    public static int megabytes(@Nullable String memory) {
        String size = memory != null ? memory : System.getenv("REALQE_MEMORY");
        if (memory == null && (size == null || size.isEmpty())) {
            return 1700;
        }
        Matcher parts = Pattern.compile("(\\d{1,5})([mg])b?")
                .matcher(String.valueOf(size).toLowerCase(Locale.ROOT));
        int megabytes = parts.matches()
                ? Integer.parseInt(parts.group(1)) << (parts.group(2).equals("g") ? 10 : 0)
                : 0;
        if (megabytes < LEAST_MEGABYTES) {
            throw new UsageError("--memory takes a size of at least " + LEAST_MEGABYTES + "m, such as 512m or 4g, not '"
                    + size + "'");
        }
        return megabytes;
    }
}
