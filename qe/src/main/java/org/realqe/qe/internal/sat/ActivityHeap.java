package org.realqe.qe.internal.sat;

import java.util.Arrays;
import org.realqe.algebra.internal.budget.Budget;

/** Variables by their part in recent conflicts, and among equals the oldest first. */
final class ActivityHeap {
    private static final double GROWTH = 1 / 0.95;
    private static final double LARGEST = 1e100;

    private double[] activity = new double[16];
    private int[] heap = new int[16];
    /** One more than the index in the heap; zero if absent. */
    private int[] place = new int[16];

    private int size;
    private double increment = 1;

    void insert(int variable) {
        if (variable >= place.length) {
            activity = Arrays.copyOf(activity, 2 * variable);
            heap = Arrays.copyOf(heap, 2 * variable);
            place = Arrays.copyOf(place, 2 * variable);
        }
        if (place[variable] == 0) {
            raise(variable, size++);
        }
    }

    boolean isEmpty() {
        return size == 0;
    }

    int removeFirst() {
        Budget.spend(6);
        int first = heap[0];
        int last = heap[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && precedes(heap[child + 1], heap[child]) ? 1 : 0;
            if (!precedes(heap[child], last)) {
                break;
            }
            put(heap[child], at);
            at = child;
        }
        put(last, at);
        place[first] = 0;
        return first;
    }

    void bump(int variable) {
        activity[variable] += increment;
        if (place[variable] > 0) {
            raise(variable, place[variable] - 1);
        }
    }

    /** Makes later bumps count for more. */
    void age() {
        increment *= GROWTH;
        if (increment > LARGEST) {
            increment /= LARGEST;
            for (int i = 0; i < activity.length; i++) {
                activity[i] /= LARGEST;
            }
        }
    }

    private void raise(int variable, int from) {
        int at = from;
        while (at > 0 && precedes(variable, heap[(at - 1) / 2])) {
            put(heap[(at - 1) / 2], at);
            at = (at - 1) / 2;
        }
        put(variable, at);
    }

    private boolean precedes(int first, int second) {
        return activity[first] > activity[second] || (activity[first] == activity[second] && first < second);
    }

    private void put(int variable, int at) {
        heap[at] = variable;
        place[variable] = at + 1;
    }
}
