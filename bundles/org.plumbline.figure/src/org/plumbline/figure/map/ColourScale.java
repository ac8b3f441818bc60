package org.plumbline.figure.map;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.figure.Numerals;
import org.plumbline.figure.map.MapStyle.Colours;

/** The colour of each value. The map and its colour bar both ask this, so the bar is true whatever the stretch. */
final class ColourScale {
    /** No values. */
    static final ColourScale NONE = new ColourScale(Colours.VIRIDIS, new double[0], Double.NaN, Double.NaN, false,
            false);

    /** Odd, so that a diverging scale has a step for zero. */
    private static final int STEPS = 255;
    private static final int SAMPLE = 50_000;
    private static final int QUANTILES = 64;
    /** mGal. A narrower range would make a pattern of rounding. */
    private static final double LEAST_MGAL = 0.1;

    private final Colours colours;
    private final double low;
    private final double high;
    private final boolean under;
    private final boolean over;
    private final boolean counts;
    /** Values, or their sizes on a diverging scale, between which the colours advance by equal steps. */
    private final double[] knots;
    /** The same for a relief's depths. */
    private final double[] depths;
    private final int[] table;
    private final int[] onDark;

    private ColourScale(Colours colours, double[] sorted, double low, double high, boolean equalised,
            boolean counts) {
        this.counts = counts;
        this.colours = colours;
        this.low = low;
        this.high = high;
        under = sorted.length > 0 && sorted[0] < low;
        over = sorted.length > 0 && sorted[sorted.length - 1] > high;
        double[] weighed = equalised ? Arrays.stream(sorted).filter(value -> value >= low && value <= high).toArray()
                : new double[0];
        knots = switch (colours) {
            case DIVERGING -> knots(Arrays.stream(weighed).map(Math::abs), 0, Math.max(-low, high));
            case RELIEF -> knots(Arrays.stream(weighed).filter(value -> value >= 0), Math.max(0, low), high);
            default -> knots(Arrays.stream(weighed), low, high);
        };
        depths = knots(Arrays.stream(weighed).filter(value -> value < 0).map(Math::abs), Math.max(0, -high), -low);
        table = IntStream.range(0, STEPS).map(step -> ramp(step / (STEPS - 1.0), false)).toArray();
        onDark = IntStream.range(0, STEPS).map(step -> ramp(step / (STEPS - 1.0), true)).toArray();
    }

    private static double[] knots(DoubleStream values, double from, double to) {
        double[] sorted = values.sorted().toArray();
        int count = sorted.length < QUANTILES ? 1 : QUANTILES;
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> i == 0 ? from : i == count ? to : sorted[i * sorted.length / count]).toArray();
    }

    private int ramp(double place, boolean darkGround) {
        // The darkest fifth of a ramp would vanish on a dark ground.
        double lifted = darkGround ? 0.2 + 0.8 * place : place;
        return switch (colours) {
            case AUTO, VIRIDIS -> Ramp.viridis(lifted);
            case MAGMA -> Ramp.magma(lifted);
            case GREY -> Ramp.grey(lifted);
            case RAINBOW -> Ramp.rainbow(place);
            case DIVERGING -> Ramp.diverging(2 * place - 1, darkGround);
            case RELIEF -> place < 0.5 ? Ramp.sea(1 - 2 * place) : Ramp.land(2 * place - 1);
        };
    }

    /**
     * The scale that a style gives to some values. Where it names no range, tracks span their 1st to 99th percentile,
     * so that a few wild values do not take all the colours. A grid's ends may lie half that span further out.
     *
     * @throws BadInputException if the style's range is empty
     */
    static ColourScale of(List<double[]> values, MapContent content, MapStyle style, boolean gridded) {
        double[] sorted = sample(values);
        if (sorted.length == 0) {
            return NONE;
        }
        Colours colours = coloursOf(content.kind(), style);
        int tail = content.kind() == MapContent.Kind.RELIEF ? 0 : sorted.length / 100;
        double spare = gridded ? (sorted[sorted.length - 1 - tail] - sorted[tail]) / 2 : 0;
        double low = Math.max(sorted[0], sorted[tail] - spare);
        double high = Math.min(sorted[sorted.length - 1], sorted[sorted.length - 1 - tail] + spare);
        if (!resolves(low, high)) {
            low = sorted[0];
            high = sorted[sorted.length - 1];
        }
        if (colours == Colours.DIVERGING) {
            high = Math.max(-low, high);
            low = -high;
        }
        boolean ranged = style.get(MapStyle.MINIMUM).isPresent() || style.get(MapStyle.MAXIMUM).isPresent();
        if (!gridded && !ranged && content.unit().isEmpty() && Arrays.stream(sorted).allMatch(ColourScale::isWhole)) {
            return new ColourScale(colours, sorted, low - 0.5, high + 0.5, style.get(MapStyle.EQUALISE), true);
        }
        double least = content.unit().equals(Unit.MGAL.symbol()) ? LEAST_MGAL : 0;
        if (least == 0 && !resolves(low, high)) {
            least = Math.max(2, 1e-9 * Math.abs(low));
        }
        double lacking = Math.max(0, least - (high - low));
        double[] ends = chosen(style, low - lacking / 2, high + lacking / 2);
        return new ColourScale(colours, sorted, ends[0], ends[1], style.get(MapStyle.EQUALISE), false);
    }

    private static boolean isWhole(double value) {
        return value == (int) value;
    }

    /** Whether the values are whole numbers without a unit, such as flights. The bar then has a block for each. */
    boolean counts() {
        return counts;
    }

    private static Colours coloursOf(MapContent.Kind kind, MapStyle style) {
        Colours chosen = style.get(MapStyle.PALETTE);
        return chosen != Colours.AUTO ? chosen : switch (kind) {
            case VALUES, OVER_RELIEF -> Colours.VIRIDIS;
            case DIFFERENCES -> Colours.DIVERGING;
            case RELIEF -> Colours.RELIEF;
        };
    }

    /** The style's ends. One that it leaves out makes way for the other. */
    private static double[] chosen(MapStyle style, double low, double high) {
        OptionalDouble minimum = style.get(MapStyle.MINIMUM);
        OptionalDouble maximum = style.get(MapStyle.MAXIMUM);
        double from = minimum.orElse(low);
        double to = maximum.orElse(high);
        if (resolves(from, to)) {
            return new double[] {from, to};
        }
        if (minimum.isPresent() && maximum.isPresent()) {
            throw new BadInputException(Place.NOWHERE, "The map's minimum, " + Decimals.plain(from)
                    + ", is not below its maximum, " + Decimals.plain(to) + ".", "Change one, or leave it out.");
        }
        return minimum.isPresent() ? new double[] {from, from + high - low} : new double[] {to - high + low, to};
    }

    private static boolean resolves(double from, double to) {
        return to - from > Math.max(1e-11 * Math.max(Math.abs(from), Math.abs(to)), 1e-100);
    }

    /** Evenly spread finite values in order, with the least and the greatest of all. */
    private static double[] sample(List<double[]> values) {
        long stride = 1 + values.stream().mapToLong(some -> some.length).sum() / SAMPLE;
        DoubleStream.Builder sample = DoubleStream.builder();
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        for (double[] some : values) {
            for (double value : some) {
                if (Double.isFinite(value)) {
                    if (all.getCount() % stride == 0) {
                        sample.add(value);
                    }
                    all.accept(value);
                }
            }
        }
        double[] sorted = sample.build().sorted().toArray();
        if (sorted.length > 1) {
            sorted[0] = all.getMin();
            sorted[sorted.length - 1] = all.getMax();
        }
        return sorted;
    }

    boolean isEmpty() {
        return Double.isNaN(low);
    }

    double low() {
        return low;
    }

    double high() {
        return high;
    }

    /** Whether values lie below the low end, and so share its colour. */
    boolean under() {
        return under;
    }

    boolean over() {
        return over;
    }

    /** The colour of a finite value. A grid covers its ground, so only lines and dots ask for a dark one's. */
    int rgb(double value, boolean darkGround) {
        return (darkGround ? onDark : table)[step(value)];
    }

    /** The same in coarser steps, so that neighbouring pieces of a line can be drawn as one. */
    int coarseRgb(double value, boolean darkGround) {
        return (darkGround ? onDark : table)[step(value) / 3 * 3 + 1];
    }

    private int step(double value) {
        double held = Math.clamp(value, low, high);
        double place = switch (colours) {
            case DIVERGING -> 0.5 + Math.signum(held) * rank(knots, Math.abs(held)) / 2;
            case RELIEF -> held < 0 ? 0.495 * (1 - rank(depths, -held)) : 0.5 + rank(knots, held) / 2;
            default -> rank(knots, held);
        };
        return Math.clamp((long) (place * STEPS), 0, STEPS - 1);
    }

    /** From 0 at the first knot to 1 at the last. */
    private static double rank(double[] knots, double value) {
        int below = 0;
        int above = knots.length - 1;
        while (above - below > 1) {
            int middle = (below + above) / 2;
            if (knots[middle] <= value) {
                below = middle;
            } else {
                above = middle;
            }
        }
        double gap = knots[above] - knots[below];
        return (below + (gap > 0 ? (value - knots[below]) / gap : 0)) / (knots.length - 1);
    }

    /** A value with the digits that the colours can tell. */
    String readOut(double value) {
        return Numerals.toStep(value, (high - low) / 300);
    }
}
