package org.plumbline.gnss.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.gnss.algebra.Lambda;

/** The search against trying every integer vector. Each covariance is R Rᵀ, for a random lower triangle R. */
class LambdaTest {
    private record Candidate(double[] integers, double distance) {
    }

    private static double[][] root(int size, Random random) {
        double[][] root = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                root[i][j] = i == j ? 0.08 + 0.3 * random.nextDouble() : 0.5 * random.nextGaussian();
            }
        }
        return root;
    }

    private static double dot(double[] one, double[] other) {
        return IntStream.range(0, one.length).mapToDouble(i -> one[i] * other[i]).sum();
    }

    private static double[][] square(double[][] root) {
        return Stream.of(root).map(row -> Stream.of(root).mapToDouble(other -> dot(row, other)).toArray())
                .toArray(double[][]::new);
    }

    private static double distance(double[][] root, double[] floats, double[] integers) {
        double[] white = new double[floats.length];
        double sum = 0;
        for (int i = 0; i < white.length; i++) {
            double left = floats[i] - integers[i];
            for (int j = 0; j < i; j++) {
                left -= root[i][j] * white[j];
            }
            white[i] = left / root[i][i];
            sum += white[i] * white[i];
        }
        return sum;
    }

    /** All within a distance, from the box that holds its ellipsoid. */
    private static void collect(double[][] root, double[] floats, double limit, double[] trial, int level,
            List<Candidate> found) {
        if (level == floats.length) {
            double distance = distance(root, floats, trial);
            if (distance <= limit) {
                found.add(new Candidate(trial.clone(), distance));
            }
            return;
        }
        double reach = Math.sqrt(limit * dot(root[level], root[level]));
        for (long value = (long) Math.ceil(floats[level] - reach); value <= floats[level] + reach; value++) {
            trial[level] = value;
            collect(root, floats, limit, trial, level + 1, found);
        }
    }

    @Test
    void theTwoNearestAreThoseOfBruteForce() {
        Random random = new Random(8);
        int notRounded = 0;
        for (int round = 0; round < 300; round++) {
            int size = 1 + round % 6;
            double[][] root = root(size, random);
            double[] floats = random.doubles(size, -1000, 1000).toArray();
            Lambda.Nearest nearest = new Lambda(floats, square(root)).nearest();
            List<Candidate> all = new ArrayList<>();
            collect(root, floats, distance(root, floats, nearest.second()) + 0.1, new double[size], 0, all);
            all.sort(Comparator.comparingDouble(Candidate::distance));
            assertArrayEquals(all.get(0).integers, nearest.best());
            assertArrayEquals(all.get(1).integers, nearest.second());
            assertEquals(all.get(0).distance, nearest.distance(), 1e-6);
            assertEquals(1, all.get(1).distance / all.get(0).distance / nearest.ratio(), 1e-6);
            notRounded += Arrays.equals(nearest.best(), DoubleStream.of(floats).map(Math::rint).toArray()) ? 0 : 1;
        }
        assertTrue(notRounded > 100, "Rounding would have done for all but " + notRounded);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 1})
    void theSuccessRateIsACloseLowerBound(double factor) {
        Random random = new Random(5);
        double[][] root = root(6, random);
        double[][] covariance = square(root);
        double right = IntStream.range(0, 4000).filter(_ -> {
            double[] noise = DoubleStream.generate(() -> Math.sqrt(factor) * random.nextGaussian()).limit(6).toArray();
            return DoubleStream.of(new Lambda(Stream.of(root).mapToDouble(row -> dot(row, noise)).toArray(), covariance)
                    .nearest().best()).allMatch(value -> value == 0);
        }).count() / 4000.0;
        double bound = new Lambda(new double[6], covariance).successRate(factor);
        assertTrue(bound < right + 0.01 && bound > right - 0.06, bound + " beside " + right);
    }
}
