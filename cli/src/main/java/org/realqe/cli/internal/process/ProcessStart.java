package org.realqe.cli.internal.process;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;

/**
 * When the Java runtime started. The start of the process itself will not do: a shell may have run for hours before it
 * replaced itself with this program.
 */
public final class ProcessStart {
    private static final int FIELDS_FROM_NAME_TO_START = 19;
    private static final long NANOS_PER_TICK = 10_000_000;
    private static final long PLAUSIBLE_NANOS = 3_000_000_000L;

    private ProcessStart() {}

    /** Must be called on the main thread, which the runtime creates before it does anything else. */
    public static long nanoTime() {
        long age = ageOfThread();
        if (age < 0 || age > PLAUSIBLE_NANOS) {
            // Portable, but it loads as many classes as a small problem does.
            age = ManagementFactory.getRuntimeMXBean().getUptime() * 1_000_000;
        }
        return System.nanoTime() - age;
    }

    /** Linux gives both times in hundredths of a second since boot. Negative elsewhere. */
    private static long ageOfThread() {
        try {
            String stat = read("/proc/thread-self/stat");
            String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
            String uptime = read("/proc/uptime");
            long now = Long.parseLong(uptime.substring(0, uptime.indexOf(' ')).replace(".", ""));
            return (now - Long.parseLong(fields[FIELDS_FROM_NAME_TO_START])) * NANOS_PER_TICK;
        } catch (IOException | NumberFormatException | IndexOutOfBoundsException notLinux) {
            return -1;
        }
    }

    private static String read(String file) throws IOException {
        try (InputStream in = new FileInputStream(file)) {
            byte[] buffer = new byte[2048];
            return new String(buffer, 0, in.read(buffer), StandardCharsets.ISO_8859_1);
        }
    }
}
