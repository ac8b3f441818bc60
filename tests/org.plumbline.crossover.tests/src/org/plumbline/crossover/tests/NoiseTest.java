package org.plumbline.crossover.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.core.problem.Place;
import org.plumbline.crossover.Analysis;
import org.plumbline.crossover.Choices;
import org.plumbline.crossover.noise.Noise;
import org.plumbline.crossover.noise.OddEvenNoise;
import org.plumbline.crossover.noise.RepeatNoise;
import org.plumbline.tests.support.Checkout;
import org.plumbline.tests.support.Heard;
import org.plumbline.tests.support.Tables;

class NoiseTest {
    private final Random random = new Random(7);
    private final Block block = new Block(-38, 179.9);

    /** Adds a line with an offset, and with noise that a filter has made smooth over about 2 km. */
    private void fly(String name, double from, double to, double y, double noise, DoubleBinaryOperator field) {
        DoubleUnaryOperator error = Block.smoothNoise(random, noise);
        double offset = random.nextGaussian(0, 3);
        block.line(name, from, y, to, y, 1000, (x, _) -> field.applyAsDouble(x, y) + offset + error.applyAsDouble(x));
    }

    private static Noise.Estimated estimated(Noise noise) {
        return assertInstanceOf(Noise.Estimated.class, noise, noise.statement());
    }

    private static void assertUnknown(String words, Noise noise) {
        assertTrue(assertInstanceOf(Noise.Unknown.class, noise).statement().contains(words), noise.statement());
    }

    @ParameterizedTest
    @CsvSource({"2, 0.4", "3, 1.5", "6, 0.7"})
    void repeatsGiveTheNoiseWhateverTheirNumber(int passes, double noise) {
        for (int pass = 0; pass < passes; pass++) {
            double way = pass % 2 == 0 ? 1 : -1;
            fly("P" + pass, -way * (200 - 10 * pass), way * 200, 0.01 * pass, noise, Block::field);
        }
        Noise.Estimated found = estimated(RepeatNoise.of(block.analyse()));
        assertEquals(noise, found.noise(), 0.1 * noise);
        assertFalse(found.upperBound());
        assertEquals(passes, found.byLine().size());
    }

    /** Rows are 50 m apart, and those of two lines are abeam of each other or some way between. */
    @ParameterizedTest
    @CsvSource({"0", "0.01", "0.025"})
    void noiseThatChangesFromRowToRowIsNotSmoothedAway(double stagger) {
        DoubleBinaryOperator noisy = (x, y) -> 5 * x + Block.field(x, y) + random.nextGaussian(0, 0.5);
        for (int line = 0; line < 8; line++) {
            block.line("L" + line, line * stagger, line, 30 + line * stagger, line, 600, noisy);
            block.line("R" + line, 30 + (line + 1) * stagger, line, (line + 1) * stagger, line, 600, noisy);
        }
        Analysis analysis = block.analyse();
        assertEquals(0.5, estimated(RepeatNoise.of(analysis)).noise(), 0.02);
        assertEquals(0.5, estimated(OddEvenNoise.of(analysis)).noise(), 0.02);
    }

    @Test
    void smoothDifferencesAreNotTakenForALackOfLines() {
        for (int line = 0; line < 10; line++) {
            block.line("L" + line, 0, line, 30, line);
        }
        Noise noise = OddEvenNoise.of(block.analyse());
        assertUnknown("8 lines run between two others", noise);
        assertUnknown("too smooth", noise);
    }

    @Test
    void manyShortRepeatsAreNotTooLow() {
        for (int line = 0; line < 80; line++) {
            fly("P" + line, -12, 12, line / 2 * 5, 1, Block::field);
        }
        assertEquals(1, estimated(RepeatNoise.of(block.analyse())).noise(), 0.1);
    }

    @Test
    void passesThatAreApartGiveAnUpperBound() {
        fly("A", -100, 100, 0, 0.5, Block::field);
        fly("B", -100, 100, 0.25, 0.5, Block::field);
        Noise.Estimated found = estimated(RepeatNoise.of(block.analyse()));
        assertTrue(found.upperBound() && found.statement().contains("at most"), found.statement());
    }

    @Test
    void tooLittleGivesNoFigure() {
        fly("A", -50, 0, 0, 0.5, Block::field);
        assertUnknown("no line was flown twice", RepeatNoise.of(block.analyse()));
        assertUnknown("no lines lie side by side", OddEvenNoise.of(block.analyse()));
        fly("B", -5, 50, 0, 0.5, Block::field);
        assertUnknown("too short", RepeatNoise.of(block.analyse()));
        for (int line = 1; line < 4; line++) {
            fly("L" + line, -50, 50, line, 0.5, Block::field);
        }
        assertUnknown("the survey has 2", OddEvenNoise.of(block.analyse()));
    }

    @Test
    void oddAndEvenLinesGiveTheNoiseInAnyOrderAndInSegments() {
        for (int line : new int[] {4, 0, 7, 2, 9, 5, 1, 8, 3, 6}) {
            double y = 0.8 * line + random.nextDouble(-0.1, 0.1);
            if (line % 3 == 0) {
                fly("L" + line, 60, -5, y, 0.6, Block::field);
                fly("S" + line, -60, 5, y, 0.6, Block::field);
            } else {
                fly("L" + line, -60, 60, y, 0.6, Block::field);
            }
        }
        Noise.Estimated found = estimated(OddEvenNoise.of(block.analyse()));
        assertEquals(0.6, found.noise(), 0.06);
        assertFalse(found.statement().contains("grows"), found.statement());
    }

    /** Between two neighbours alone, this field would add 0.5 mGal. */
    @Test
    void aFieldThatFourNeighboursFollowIsNotTakenForNoise() {
        for (int line = 0; line < 12; line++) {
            fly("L" + line, -60, 60, line, 0.3, (x, y) -> 20 * Math.sin(x) * Math.cos(y / 3));
        }
        assertEquals(0.3, estimated(OddEvenNoise.of(block.analyse())).noise(), 0.04);
    }

    @Test
    void geologyBetweenTheLinesIsSaidToBePartOfTheFigure() {
        for (int line = 0; line < 10; line++) {
            fly("L" + line, -60, 60, 2 * line, 0.3, (x, y) -> 8 * Math.sin(x) * Math.cos(y / 1.5));
        }
        Noise.Estimated found = estimated(OddEvenNoise.of(block.analyse()));
        assertTrue(found.noise() > 0.5 && found.upperBound() && found.statement().contains("grows"), found.statement());
    }

    /**
     * The two-way residuals of these four passes, made with NumPy on a common axis, give 0.45 mGal.
     */
    @Test
    void realRepeatsAgreeWithTwoWayResiduals() {
        assertEquals(0.45, estimated(RepeatNoise.of(real("EastVicTest.xyz"))).noise(), 0.03);
    }

    @Test
    void aRealBlockWithoutTiesGivesABoundAndItsShortOverlapsNone() {
        Analysis analysis = real("EastVicWest.xyz.gz");
        assertUnknown("too short", RepeatNoise.of(analysis));
        Noise.Estimated found = estimated(OddEvenNoise.of(analysis));
        assertTrue(found.noise() > 0.3 && found.noise() < 1.5, found.statement());
    }

    private static Analysis real(String file) {
        return Analysis.of(Tables.read(Checkout.shared("airgrav/" + file), "free_air=FA100s_GRS80", "h=MGA-Z"),
                Choices.DEFAULT, Place.NOWHERE, new Heard());
    }
}
