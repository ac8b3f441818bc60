package org.plumbline.ui.plot.internal;

import java.util.ArrayList;
import java.util.List;

/** The least and greatest value of any stretch of an array, and whether it has a gap, in logarithmic time. */
public final class Pyramid {
    /** At this many entries to a block, the pyramid takes a seventh of the array's memory. */
    private static final int BLOCK = 16;

    /** Of a stretch with nothing but gaps, the least is greater than the greatest. */
    public record Extremes(double least, double greatest, boolean gap) {
    }

    private record Level(double[] least, double[] greatest, boolean[] gap) {
    }

    private final double[] values;
    private final double floor;
    private final List<Level> levels = new ArrayList<>();

    /** A value is a gap unless it is finite and, if that is asked for, positive. */
    public Pyramid(double[] values, boolean positive) {
        this.values = values;
        floor = positive ? 0 : Double.NEGATIVE_INFINITY;
        for (int size = values.length / BLOCK; size > 0; size /= BLOCK) {
            Level level = new Level(new double[size], new double[size], new boolean[size]);
            for (int i = 0; i < size; i++) {
                Tally tally = new Tally();
                tally.add(levels.size(), i * BLOCK, (i + 1) * BLOCK);
                level.least[i] = tally.least;
                level.greatest[i] = tally.greatest;
                level.gap[i] = tally.gap;
            }
            levels.add(level);
        }
    }

    boolean covers(double[] array, boolean positive) {
        return values == array && positive == (floor == 0);
    }

    boolean isGap(int row) {
        return !(values[row] > floor && values[row] < Double.POSITIVE_INFINITY);
    }

    /** Of the rows from the first up to, but without, the second. */
    public Extremes of(int from, int to) {
        Tally tally = new Tally();
        int low = from;
        int high = to;
        for (int height = 0; low < high; height++) {
            int firstBlock = Math.ceilDiv(low, BLOCK);
            int endBlock = high / BLOCK;
            if (firstBlock >= endBlock) {
                tally.add(height, low, high);
                break;
            }
            tally.add(height, low, firstBlock * BLOCK);
            tally.add(height, endBlock * BLOCK, high);
            low = firstBlock;
            high = endBlock;
        }
        return new Extremes(tally.least, tally.greatest, tally.gap);
    }

    private final class Tally {
        private double least = Double.POSITIVE_INFINITY;
        private double greatest = Double.NEGATIVE_INFINITY;
        private boolean gap;

        void add(int height, int from, int to) {
            if (height > 0) {
                Level level = levels.get(height - 1);
                for (int i = from; i < to; i++) {
                    least = Math.min(least, level.least[i]);
                    greatest = Math.max(greatest, level.greatest[i]);
                    gap |= level.gap[i];
                }
                return;
            }
            for (int i = from; i < to; i++) {
                if (isGap(i)) {
                    gap = true;
                } else {
                    least = Math.min(least, values[i]);
                    greatest = Math.max(greatest, values[i]);
                }
            }
        }
    }
}
