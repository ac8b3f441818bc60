package org.plumbline.signal.filtering;

import java.util.List;
import org.plumbline.core.time.TimeSpan;
import org.plumbline.signal.Run;
import org.plumbline.signal.Timeline;

/**
 * One application of a filter to some stretches of a flight, each by itself.
 *
 * @param interval seconds between the samples
 */
public record FilterPass(LineFilter filter, double interval, List<Stretch> stretches) {
    /**
     * Evenly spaced samples that were filtered as one. A span runs from its first sample to its last.
     *
     * @param seen the samples that the filter was given
     * @param kept those of them that took its results
     */
    public record Stretch(TimeSpan seen, TimeSpan kept) {
    }

    /** Copies the list. */
    public FilterPass {
        if (!(interval > 0)) {
            throw new IllegalArgumentException("The interval is " + interval);
        }
        stretches = List.copyOf(stretches);
    }

    /** A pass over stretches of a flight, at the interval of its rows. */
    public static FilterPass of(LineFilter filter, Timeline time, List<Stretch> stretches) {
        // One row has no interval, and any serves it.
        return new FilterPass(filter, time.size() < 2 ? 1 : time.interval(), stretches);
    }

    /** A pass over runs of a flight's rows, whose results were dropped in {@code edge} rows at each end. */
    public static FilterPass over(LineFilter filter, Timeline time, List<Run> runs, int edge) {
        return of(filter, time, runs.stream().filter(run -> run.length() > 2 * edge)
                .map(run -> new Stretch(time.span(run), time.span(new Run(run.from() + edge, run.to() - edge))))
                .toList());
    }
}
