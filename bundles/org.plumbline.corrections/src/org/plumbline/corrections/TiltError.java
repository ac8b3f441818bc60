package org.plumbline.corrections;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.flight.GravimeterKind;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.signal.Kernel;
import org.plumbline.signal.Run;
import org.plumbline.signal.Statistics;
import org.plumbline.signal.Timeline;

/**
 * What the platform's tilt leaves wrong in gravity, row by row. It sets how much manoeuvring a line may hold, which
 * differs a hundredfold between meters.
 *
 * @param left the mGal that the correction, or the lack of one, leaves in each row before filtering
 * @param lean g times the tilt that nothing measures, in mGal. It lets in that part of the level acceleration
 * @param slack how many times the limit the error may be where it is usual for the flight
 */
record TiltError(Platform platform, AircraftMotion motion, double[] left, double lean, double slack) {
    /** mGal: near enough for the size of a tilt's effect anywhere. */
    static final double GRAVITY = 980_000;
    static final Parameter<Double> LIMIT = Parameter.number("max_tilt_error", Unit.MGAL, 1.5, 0.01, 1_000_000,
            "The most that the platform's tilt may leave in filtered gravity on a line.");

    /** The channel and the fact by which a step that corrects the tilt says how well it does. */
    private static final String LEFT = "off_level_error";
    private static final String INERTIAL = "inertial_platform";
    /** The σ in seconds of the Gaussian that stands for the filter to come. */
    private static final double SMOOTHING = 35;
    /** mGal. Accelerometers cannot tell a tilt from a deflection of the vertical, which is commonly 3″. */
    private static final double DEFLECTION = 15;
    /** mGal. The inertial platform of an AIRGrav leans by about 20″. */
    private static final double INERTIAL_LEAN = 100;
    /** Ordinary air tilts a damped platform all the time. Its worst is within so many times its median. */
    private static final double TIMES_MEDIAN = 5;
    /** How far the limit may rise for that: where the recipe passes the accelerometers over, and with none. */
    private static final double BY_CHOICE = 5;
    private static final double BY_LACK = 3;
    /** The Swiss recipe passes them over, and its wider filter leaves under half of the largest errors. */
    private static final double WIDER_FILTER = 2;
    private static final String NO_ACCELEROMETERS = "the aircraft manoeuvres, and off-level has no horizontal "
            + "accelerometers to correct the tilt with";

    /** What is known of the platform, with the turn that it bears in degrees a second and its seconds to settle. */
    enum Platform {
        INERTIAL_CORRECTED(1, 0, "the level accelerations are too long and strong for the off-level correction, or "
                + "the horizontal accelerometers disagree with the trajectory there"),
        INERTIAL_UNCORRECTED(1, 0, "the recipe does not correct the tilt, as standard does with off-level"),
        DAMPED_CORRECTED(Turns.TURNING, 30, "the platform leans further than its correction can follow, or the "
                + "horizontal accelerometers disagree with the trajectory there"),
        DAMPED_UNCORRECTED(Turns.TURNING, 30, "the platform leans into the aircraft's accelerations, and neither "
                + "off-level nor platform-tilt corrects that"),
        STRAPDOWN(1, 0, "the level accelerations are too long and strong for how well the IMU knows the vertical"),
        INERTIAL_UNMEASURED(1, 0, NO_ACCELEROMETERS),
        UNKNOWN(Turns.TURNING, 30, NO_ACCELEROMETERS);

        private final double maxTurn;
        private final double settle;
        private final String cause;

        Platform(double maxTurn, double settle, String cause) {
            this.maxTurn = maxTurn;
            this.settle = settle;
            this.cause = cause;
        }

        double maxTurn() {
            return maxTurn;
        }

        double settle() {
            return settle;
        }

        /** What tilts, for a sentence. */
        String owner() {
            return this == STRAPDOWN ? "computed vertical" : "platform";
        }

        /** Why the error can be over the limit, as a clause. */
        String cause() {
            return cause;
        }

        /** What the user can do about that cause. */
        Cure cure() {
            return !cause.equals(NO_ACCELEROMETERS) ? Cure.NONE
                    : Cure.of("Name the accelerometers with ", Setting.column(Names.FORCE_X)
                    .and(Setting.column(Names.FORCE_Y)), ".");
        }
    }

    /** The samples of a step that has corrected the tilt, with the mGal that it may have left in each row. */
    static Table recorded(Table samples, double[] left, boolean inertial) {
        return samples.with(LEFT, Unit.MGAL, left).withConstant(INERTIAL, inertial ? 1 : 0);
    }

    /** Of samples that have been through whatever tilt correction their recipe has. */
    static TiltError of(Table samples, AircraftMotion motion) {
        if (GravimeterKind.isStrapdown(samples)) {
            double tilt = Math.toRadians(Statistics.median(samples.values(Names.TILT_SIGMA)) / 3600);
            return new TiltError(Platform.STRAPDOWN, motion, new double[samples.size()],
                    Math.max(DEFLECTION, GRAVITY * tilt), 1);
        }
        if (samples.has(OffLevelStep.OFF_LEVEL)) {
            boolean inertial = samples.constant(INERTIAL).orElse(0) == 1;
            double[] left = samples.has(LEFT) ? samples.values(LEFT) : new double[samples.size()];
            return new TiltError(inertial ? Platform.INERTIAL_CORRECTED : Platform.DAMPED_CORRECTED, motion, left,
                    DEFLECTION, 1);
        }
        return Accelerometers.of(samples, motion).filter(found -> found.fault().isEmpty())
                .map(found -> measured(samples, motion, found)).orElseGet(() -> modelled(samples, motion));
    }

    /** The error is the correction that was not applied. */
    private static TiltError measured(Table samples, AircraftMotion motion, Accelerometers accelerometers) {
        double[] left = OffLevelStep.correction(samples, accelerometers.platform(), accelerometers.trajectory());
        return accelerometers.isInertial() ? new TiltError(Platform.INERTIAL_UNCORRECTED, motion, left, DEFLECTION, 1)
                : new TiltError(Platform.DAMPED_UNCORRECTED, motion, left, DEFLECTION, BY_CHOICE);
    }

    /** The error is that of a damped platform, with or without a turn mode, as far as the meter's readings show it. */
    private static TiltError modelled(Table samples, AircraftMotion motion) {
        DampedPlatform model = new DampedPlatform(samples, motion);
        double period = DampedPlatform.USUAL_PERIOD;
        double[] onLines = model.correction(model.tilt(period, DampedPlatform.USUAL_DAMPING, 1));
        double[] afterTurns = MathArrays.ebeSubtract(
                model.correction(model.tilt(period, DampedPlatform.USUAL_DAMPING, 0)), onLines);
        List<double[]> parts = List.of(onLines, afterTurns);
        Optional<List<CorrectionFactor>> shares = model.shares(parts);
        double first = DampedPlatform.isKnown(samples) ? 1 : shown(shares.map(List::getFirst));
        if (first > 0) {
            return new TiltError(Platform.DAMPED_UNCORRECTED, motion, sum(parts, first, shares), DEFLECTION, BY_LACK);
        }
        if (shares.map(List::getFirst).filter(share -> share.differsFrom(1)).isEmpty()) {
            return new TiltError(Platform.UNKNOWN, motion, sum(parts, 0, shares), INERTIAL_LEAN, 1);
        }
        // It is no platform of four minutes. One of a longer period would show in the gentle turns that are then kept.
        boolean[] turning = Turns.unsettled(samples, motion, Platform.INERTIAL_UNMEASURED.maxTurn(), 0);
        Optional<List<CorrectionFactor>> wider =
                CorrectionFactor.of(parts, samples, motion, row -> !turning[row]
                && motion.groundSpeed(row) > AircraftMotion.FLYING);
        return new TiltError(Platform.INERTIAL_UNMEASURED, motion,
                sum(parts, shown(wider.map(List::getFirst)), wider), INERTIAL_LEAN, 1);
    }

    /** So much of the error on lines, and as much of that after turns as the readings show. */
    private static double[] sum(List<double[]> parts, double onLines, Optional<List<CorrectionFactor>> shares) {
        return MathArrays.ebeAdd(MathArrays.scale(onLines, parts.getFirst()),
                MathArrays.scale(shown(shares.map(List::getLast)), parts.getLast()));
    }

    private static double shown(Optional<CorrectionFactor> share) {
        return share.filter(found -> found.value() > 0 && found.differsFrom(0)).map(CorrectionFactor::value)
                .orElse(0.0);
    }

    /**
     * For each row: whether the error after filtering is over a limit.
     *
     * @param spoilt where it is over the limit even as that is raised for an uncorrected platform
     * @param doubtful where it is over the limit without that rise
     */
    record Excess(boolean[] spoilt, boolean[] doubtful) {
    }

    /**
     * Where the error after filtering is over a limit in mGal.
     *
     * @param excluded the rows that will not be filtered, and so spoil no others
     */
    Excess excess(double limit, boolean[] excluded) {
        Timeline time = motion.time();
        LevelAxes level = LevelAxes.fixed(motion.levelForce(), motion);
        Kernel filter = Kernel.gaussian(SMOOTHING / time.interval());
        // What is left beside a fast turn is the rest of that turn, which counts in full.
        boolean bearsTurns = platform == Platform.INERTIAL_CORRECTED || platform == Platform.STRAPDOWN;
        UnaryOperator<double[]> slowly = bearsTurns ? filter::apply : values -> padded(values, filter, time);
        double[] own = Timeline.missing(time.size());
        double[] leaning = Timeline.missing(time.size());
        for (Run run : time.runs(row -> !excluded[row] && !Double.isNaN(left[row] + level.square(row)))) {
            double[] smooth = padded(run.of(left), filter, time);
            LevelAxes slow = new LevelAxes(slowly.apply(run.of(level.x())), slowly.apply(run.of(level.y())));
            for (int i = 0; i < run.length(); i++) {
                own[run.from() + i] = Math.abs(smooth[i]);
                leaning[run.from() + i] = lean * slow.norm(i) / GRAVITY;
            }
        }
        double allowed = raised(limit, own);
        double doubted = slack == BY_CHOICE ? WIDER_FILTER * limit : limit;
        boolean[] spoilt = new boolean[time.size()];
        boolean[] doubtful = new boolean[time.size()];
        for (int row = 0; row < spoilt.length; row++) {
            spoilt[row] = own[row] > allowed || leaning[row] > limit;
            doubtful[row] = own[row] > doubted;
        }
        return new Excess(spoilt, doubtful);
    }

    private double raised(double limit, double[] errors) {
        double usual = ChannelArithmetic.median(IntStream.range(0, errors.length)
                .filter(row -> motion.groundSpeed(row) > AircraftMotion.FLYING).mapToDouble(row -> errors[row]));
        return Double.isNaN(usual) ? limit : Math.clamp(TIMES_MEDIAN * usual, limit, slack * limit);
    }

    /** Filtered as if zeros lay beyond the ends, since a filter drops its ends and gives the last rows no weight. */
    private static double[] padded(double[] values, Kernel filter, Timeline time) {
        int margin = (int) Math.ceil(3 * SMOOTHING / time.interval());
        double[] wide = new double[values.length + 2 * margin];
        System.arraycopy(values, 0, wide, margin, values.length);
        return new Run(margin, margin + values.length).of(filter.apply(wide));
    }
}
