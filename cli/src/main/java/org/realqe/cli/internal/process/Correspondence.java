package org.realqe.cli.internal.process;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.realqe.Source;

/**
 * What stands in for the streams and files of a command that another program has asked for: the texts that it reads,
 * and all that it prints. Work that was abandoned may go on writing here, and is not heard.
 */
public final class Correspondence {
    private static final int MOST_NOTES = 1000;

    private final Deque<Map.Entry<String, String>> inputs;
    private final boolean latex;
    private final List<Printed> printed = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** A result, and the further fields that go with it. */
    public record Printed(String text, Map<String, String> attachments) {}

    /** The inputs are names with their texts. With {@code latex}, results are wanted in LaTeX as well. */
    public Correspondence(List<Map.Entry<String, String>> inputs, boolean latex) {
        this.inputs = new ArrayDeque<>(inputs);
        this.latex = latex;
    }

    synchronized Source nextInput() {
        Map.Entry<String, String> input = inputs.removeFirst();
        return Source.of(input.getKey(), input.getValue());
    }

    synchronized String firstText() {
        return inputs.getFirst().getValue();
    }

    boolean wantsLatex() {
        return latex;
    }

    synchronized void print(String text) {
        printed.add(new Printed(text, Map.of()));
    }

    /** Adds a field to the latest result. */
    public synchronized void attach(String field, String value) {
        Printed latest = printed.isEmpty() ? new Printed("", Map.of()) : printed.removeLast();
        Map<String, String> attachments = new LinkedHashMap<>(latest.attachments());
        attachments.put(field, value);
        printed.add(new Printed(latest.text(), attachments));
    }

    synchronized void note(String line) {
        if (notes.size() <= MOST_NOTES) {
            notes.add(notes.size() < MOST_NOTES ? line : "note: further notes are left out");
        }
    }

    public synchronized List<Printed> printed() {
        return List.copyOf(printed);
    }

    public synchronized List<String> notes() {
        return List.copyOf(notes);
    }
}
