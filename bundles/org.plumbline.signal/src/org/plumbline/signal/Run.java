package org.plumbline.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** Neighbouring rows, from {@code from} up to but not including {@code to}. */
public record Run(int from, int to) {
    /** The longest runs of rows that pass a test. */
    public static List<Run> where(int size, IntPredicate test) {
        return where(size, test, _ -> false);
    }

    /** The longest runs of rows that pass a test, with a new run at each row that {@code startsAnew}. */
    public static List<Run> where(int size, IntPredicate test, IntPredicate startsAnew) {
        List<Run> runs = new ArrayList<>();
        int from = -1;
        for (int row = 0; row <= size; row++) {
            boolean inside = row < size && test.test(row);
            if (from >= 0 && (!inside || startsAnew.test(row))) {
                runs.add(new Run(from, row));
                from = -1;
            }
            from = from < 0 && inside ? row : from;
        }
        return runs;
    }

    /** The number of rows. */
    public int length() {
        return to - from;
    }

    /** A copy of these rows' values. */
    public double[] of(double[] values) {
        return Arrays.copyOfRange(values, from, to);
    }
}
