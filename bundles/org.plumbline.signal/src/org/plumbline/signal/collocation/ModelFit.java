package org.plumbline.signal.collocation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.plumbline.signal.Kernel;
import org.plumbline.signal.Knots;
import org.plumbline.signal.Run;
import org.plumbline.signal.Statistics;

/** Fits one model to the stretches of a flight by greatest likelihood, and finds how the noise varies along them. */
public final class ModelFit {
    /** The periods, in seconds, that knots can resolve and that a window can hold. */
    public static final double SHORTEST = 30;
    /** See {@link #SHORTEST}. */
    public static final double LONGEST = 600;

    /**
     * The log-likelihood that the data must gain for each factor of e between the fitted and the expected period. One
     * pass cannot tell shallow geology from noise near the crossing, so the likelihood can be flat or have two peaks.
     * The value, about 2 for each 10 % of the period, was chosen with the four real AIRGrav passes in view.
     */
    private static final double CONVICTION = 20;
    /** Periods whose logarithms are closer than this are one, as far as the search can tell. */
    private static final double SAME = 0.01;
    /** Weak log-normal priors, as a middle and the σ of the logarithm. They only decide what the data leaves open. */
    private static final double PERIOD = 150;
    private static final double DECAY = 100;
    private static final double SIGNAL_SPREAD = 1;
    private static final double FORCE = 1;
    private static final double NOISE_SPREAD = 2;
    /** mGal √s. No meter is quieter, and without some noise the covariance cannot be inverted. */
    private static final double QUIETEST = 0.02;
    /** Standard deviations, beyond which an innovation's weight falls. */
    private static final double WILD = 3;
    /** Beyond so many it is a fault, and the fit is made again without it, up to so many times. */
    private static final double FAULT = 8;
    private static final int ROUNDS = 2;
    /** The σ in seconds of the Gaussian over which the noise is measured. */
    private static final double LOCAL = 40;
    /** The logarithm of the variance so measured strays this far in steady noise. Beyond, it is believed by degrees. */
    private static final double CHANCE = 0.45;
    private static final int EVALUATIONS = 600;

    private final Knots knots;
    private final Covariances covariances;
    private final double leastForce;
    private final Runnable check;

    /** For even series whose samples are so many seconds apart. */
    public ModelFit(double interval) {
        this(interval, 0, () -> { });
    }

    /**
     * The same, for a sensor whose own noise may be known.
     *
     * @param leastForce its white noise in mGal √s, or 0. Gravity hides that noise at the long periods where it rules
     * @param check is called before each model is tried. What it throws stops the fit
     */
    public ModelFit(double interval, double leastForce, Runnable check) {
        this.leastForce = leastForce;
        this.check = check;
        knots = new Knots(Collocation.SPACING, interval);
        covariances = new Covariances(knots, Predictor.ORDER + 1);
    }

    /**
     * What a flight's data shows.
     *
     * @param likeliest the spectra, which give the errors
     * @param applied the same shapes, crossing at the period that is chosen. They give the weights
     */
    public record Models(Model likeliest, Model applied) {
    }

    /**
     * Fits the models. Empty if no stretch is long enough to show its noise.
     *
     * @param stretches in mGal, with NaN in gaps
     * @param expected the period that is applied unless the data clearly shows another
     * @param fixed whether it is applied whatever the data shows
     */
    public Optional<Models> of(List<double[]> stretches, double expected, boolean fixed) {
        List<double[]> runs = pieces(stretches.stream().map(knots::of));
        Optional<Models> models = fit(runs, expected, fixed);
        // One jump or tare would pass for rough geology on the whole flight, since it spoils many predictions after it.
        for (int round = 0; round < ROUNDS && models.isPresent(); round++) {
            Predictor predictor = new Predictor(covariances, models.get().likeliest());
            List<double[]> sound = runs.stream().map(run -> withoutFaults(run, predictor.innovations(run))).toList();
            if (sound.stream().flatMapToDouble(Arrays::stream).noneMatch(Double::isNaN)) {
                break;
            }
            runs = pieces(sound.stream());
            Optional<Models> better = fit(runs, expected, fixed);
            models = better.isPresent() ? better : models;
        }
        return models;
    }

    private static List<double[]> pieces(Stream<double[]> series) {
        return series.flatMap(all -> runsOf(all).stream().map(run -> Statistics.centred(run.of(all)))).toList();
    }

    private static double[] withoutFaults(double[] run, double[] errors) {
        double[] sound = run.clone();
        // The first few are measured against gravity's own spread.
        for (int k = Covariances.BAND; k < run.length; k++) {
            if (Math.abs(errors[k]) > FAULT) {
                Arrays.fill(sound, k - Covariances.BAND, Math.min(run.length, k + Covariances.BAND + 1), Double.NaN);
            }
        }
        return sound;
    }

    private Optional<Models> fit(List<double[]> runs, double expected, boolean fixed) {
        double bend = Statistics.robustDeviation(runs.stream().flatMapToDouble(run -> IntStream.range(2, run.length)
                .mapToDouble(k -> run[k] - 2 * run[k - 1] + run[k - 2])).toArray());
        if (Double.isNaN(bend)) {
            return Optional.empty();
        }
        // Errors of velocity and of height start with about equal shares in the knots' second differences.
        double size = Math.log(Math.max(bend, QUIETEST) / 2);
        double[] start = {Math.log(PERIOD), Math.log(DECAY), Math.log(FORCE), size + 1.5 * Math.log(knots.spacing()),
                size + 2.5 * Math.log(knots.spacing()) - 1};
        ToDoubleFunction<double[]> cost = x -> {
            check.run();
            double sum = misfit(model(x), runs);
            for (int i = 0; i < x.length; i++) {
                sum += Math.pow((x[i] - start[i]) / (i < 2 ? SIGNAL_SPREAD : NOISE_SPREAD), 2) / 2;
            }
            return Double.isNaN(sum) ? Double.MAX_VALUE : sum;
        };
        // A simplex can collapse short of the top, so it starts a second time from where it ended.
        double[] best = search(cost, search(cost, start, 0.7), 0.2);
        Model likeliest = model(best);
        double period = expected;
        if (!fixed) {
            double found = model(search(x -> cost.applyAsDouble(x) + CONVICTION * Math.abs(x[0] - Math.log(expected)),
                    best, 0.4)).period();
            period = Math.abs(Math.log(found / expected)) < SAME ? expected : found;
        }
        return Optional.of(new Models(likeliest, likeliest.crossingAt(period)));
    }

    private static double[] search(ToDoubleFunction<double[]> cost, double[] start, double step) {
        SimpleValueChecker settled = new SimpleValueChecker(0, 0.01);
        // This optimiser tells its checker no count of iterations, so they are counted here.
        AtomicInteger evaluations = new AtomicInteger();
        ObjectiveFunction counted = new ObjectiveFunction(x -> {
            evaluations.incrementAndGet();
            return cost.applyAsDouble(x);
        });
        return new SimplexOptimizer((count, before, after) -> evaluations.get() > EVALUATIONS
                || settled.converged(count, before, after)).optimize(MaxEval.unlimited(), counted, GoalType.MINIMIZE,
                new InitialGuess(start), new NelderMeadSimplex(new double[] {-step / 3, step, step, step, step}))
                .getPoint();
    }

    private Model model(double[] x) {
        double force = Math.hypot(leastForce, QUIETEST + Math.exp(x[2]));
        return new Model(Math.clamp(Math.exp(x[0]), SHORTEST, LONGEST), Math.exp(x[1]), force, Math.exp(x[3]),
                Math.exp(x[4]));
    }

    private double misfit(Model model, List<double[]> runs) {
        Predictor predictor = new Predictor(covariances, model);
        double sum = 0;
        for (double[] run : runs) {
            sum += predictor.logDeviations(run.length);
            for (double error : predictor.innovations(run)) {
                sum += Math.abs(error) < WILD ? error * error / 2 : WILD * WILD * (0.5 + Math.log(Math.abs(error)
                        / WILD));
            }
        }
        return sum;
    }

    /** At each sample of a stretch: how many times the model's noise there is. */
    public double[] noiseScale(Model model, double[] stretch) {
        double[] all = knots.of(stretch);
        double[] squares = new double[all.length];
        double[] present = new double[all.length];
        Predictor predictor = new Predictor(covariances, model);
        for (Run run : runsOf(all)) {
            double[] errors = predictor.innovations(Statistics.centred(run.of(all)));
            // The first few are measured against gravity's own spread, and say nothing of the noise.
            for (int k = Covariances.BAND; k < errors.length; k++) {
                squares[run.from() + k] = errors[k] * errors[k];
                present[run.from() + k] = 1;
            }
        }
        Kernel local = Kernel.gaussian(LOCAL / knots.spacing());
        double[] sums = local.apply(squares);
        double[] counts = local.apply(present);
        double[] scale = new double[all.length];
        Arrays.setAll(scale, k -> {
            // A tenth of the weight is given to the model's own level, which so takes over in a gap.
            double log = Math.log((sums[k] + 0.1) / (counts[k] + 0.1));
            return Math.abs(log) < CHANCE ? 1 : Math.exp((log - CHANCE * CHANCE / log) / 2);
        });
        return Collocation.between(scale, knots.step(), stretch.length);
    }

    private static List<Run> runsOf(double[] all) {
        return Run.where(all.length, k -> !Double.isNaN(all[k])).stream().filter(run -> run.length() > 2
                * Covariances.BAND).toList();
    }
}
