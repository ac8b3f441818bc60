package org.plumbline.corrections;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.plumbline.signal.WhitenedRegression.Normals;

/** The estimates of a flight's constants, and the choice of those that are applied. */
final class Calibration {
    /** A beam factor that is off by this part was not measured on this meter, and nor then were the coefficients. */
    private static final double DISCREDITING = 0.01;
    /** Or the coefficients together are further from their estimates than chance makes them this often. */
    private static final double BY_CHANCE = 0.003;

    private final List<Constant> constants;
    private final double[] estimates;
    private final double[] sigmas;
    private final boolean discredited;
    private final boolean[] applied;
    private final double[] changes;

    /**
     * A constant that is determined is applied if it is {@code significance} standard errors from its nominal value.
     */
    Calibration(List<Constant> constants, Normals normals, double significance) {
        this.constants = constants;
        int count = constants.size();
        estimates = normals.solve(_ -> true);
        double[][] covariance = normals.covariance(_ -> true);
        sigmas = Columns.of(count, i -> normals.matrix()[i][i] > 0 ? Math.hypot(Math.sqrt(covariance[i][i]),
                constants.get(i).floor()) : Double.NaN);
        int[] couplings = IntStream.range(0, count).filter(i -> is(i, Constant.Kind.COUPLING) && isDetermined(i))
                .toArray();
        double squares = Arrays.stream(couplings).mapToDouble(i -> Math.pow(estimates[i] / sigmas[i], 2)).sum();
        discredited = couplings.length > 0 && Gamma.regularizedGammaQ(couplings.length / 2.0, squares / 2) < BY_CHANCE
                || IntStream.range(0, count).anyMatch(i -> is(i, Constant.Kind.BEAM) && isDetermined(i)
                && Math.abs(estimates[i]) > Math.max(3 * sigmas[i], DISCREDITING * Math.abs(constants.get(i)
                .nominal())));
        applied = new boolean[count];
        for (int i = 0; i < count; i++) {
            applied[i] = isDetermined(i) && (Math.abs(estimates[i]) >= significance * sigmas[i] || isSuspect(i)
                    && constants.get(i).nominal() != 0);
        }
        // Solved again with the rest held, since a shift and an arm along the track can stand in for each other.
        changes = normals.solve(i -> i >= count || applied[i]);
    }

    private boolean is(int i, Constant.Kind kind) {
        return constants.get(i).kind() == kind;
    }

    private boolean isDetermined(int i) {
        return sigmas[i] <= constants.get(i).limit();
    }

    private boolean isSuspect(int i) {
        return discredited && is(i, Constant.Kind.COUPLING);
    }

    /** What the data alone makes of a constant; NaN if the flight holds no trace of it. */
    double estimate(Constant constant) {
        return Double.isNaN(sigma(constant)) ? Double.NaN : constant.nominal() + estimates[constants.indexOf(constant)];
    }

    double sigma(Constant constant) {
        return sigmas[constants.indexOf(constant)];
    }

    boolean isApplied(Constant constant) {
        return applied[constants.indexOf(constant)];
    }

    /** Whether it is a coefficient that stays as given, although those that can be checked have proved wrong. */
    boolean isDoubtful(Constant constant) {
        return isSuspect(constants.indexOf(constant)) && !isApplied(constant);
    }

    /** What is added to the nominal value; zero unless it is applied. */
    double change(Constant constant) {
        return changes[constants.indexOf(constant)];
    }
}
