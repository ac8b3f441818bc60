package org.plumbline.field.estimate;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A range of items that are taken together. They are so few that a kernel's arrays stay in the processor's cache. */
public record Batch(int from, int to) {
    private static final int MOST = 384;

    /** Batches of one size that cover so many items. */
    static Stream<Batch> over(int size) {
        int count = Math.ceilDiv(size, MOST);
        return IntStream.range(0, count).mapToObj(number
                -> new Batch((int) ((long) size * number / count), (int) (size * (number + 1L) / count)));
    }

    /** Shares the batches of so many items out among the cores. Interrupting the calling thread cancels the work. */
    public static void inParallel(int size, Consumer<Batch> work) {
        Thread caller = Thread.currentThread();
        over(size).parallel().forEach(batch -> {
            if (caller.isInterrupted()) {
                throw new CancellationException("The work was interrupted.");
            }
            work.accept(batch);
        });
    }

    /** As {@link #inParallel}, item by item. */
    public static void each(int size, IntConsumer work) {
        inParallel(size, batch -> IntStream.range(batch.from, batch.to).forEach(work));
    }

    /** Its part of the indices of all. */
    int[] of(int[] indices) {
        return Arrays.copyOfRange(indices, from, to);
    }

    /** Stores its values among those of all. */
    void put(double[] own, double[] all) {
        System.arraycopy(own, 0, all, from, to - from);
    }
}
