package org.plumbline.grid.fourier;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.core.grid.Lattice;

/**
 * A grid in the wavenumber domain. The plane that fits the data's rim is taken off first, since what any operator does
 * to a plane is known; then blanks and padding are filled smoothly.
 */
public final class PaddedSpectrum {
    private static final int IMAGES = 12;
    /** Of the step in wavenumber: so near to zero that only a response's slope counts. */
    private static final double NEAR_ZERO = 1e-9;

    private final int columns;
    private final int rows;
    private final boolean wraps;
    private final EdgePlane rim;
    private final RealTransform transform;
    private final double[][] spectrum;

    /**
     * Transforms values that run row by row, not all of them NaN.
     *
     * @param aspect the step between columns over that between rows, on the ground
     * @param period the number of columns round the globe, if the grid has them all; else 0
     * @param tick run often; it may throw to stop the work
     */
    public PaddedSpectrum(double[] values, int columns, EdgePlane rim, double aspect, int period, Runnable tick) {
        this.columns = columns;
        this.rows = values.length / columns;
        this.wraps = period > 0;
        this.rim = rim;
        this.transform = new RealTransform(columns, rows, tick);
        int wide = transform.wide();
        double[] padded = new double[wide * transform.tall()];
        Arrays.setAll(padded, i -> {
            int column = i % wide;
            if (wraps && column >= columns) {
                column = Math.floorMod(column < (wide + columns) / 2 ? column : column - wide, period);
            }
            return column < columns && i / wide < rows ? values[i / wide * columns + column] - rim.at(column, i / wide)
                    : Double.NaN;
        });
        new SmoothExtension(wide, transform.tall(), aspect, tick).fill(padded, columns, rows);
        this.spectrum = transform.forward(i -> padded[i]);
    }

    /** The number of cells that a grid has once it is padded. */
    public static double paddedCells(int columns, int rows) {
        return (double) RealTransform.padded(columns) * RealTransform.padded(rows);
    }

    /** The grid after an operator, with no blanks, if its columns and its rows were so far apart. */
    public double[] filtered(Response response, double dx, double dy) {
        double[] values = transform.inverse(spectrum, response, dx, dy, columns, rows);
        double echo = wraps ? 0 : spectrum[0][0] * dx * dy * imageWeight(response, transform.wide() * dx,
                transform.tall() * dy);
        double offset = (response.isOdd() ? ofSlope(response, dx, dy) : 0) - echo;
        double planeGain = response.gain(0, 0);
        Arrays.parallelSetAll(values, i -> values[i] + planeGain * rim.at(i % columns, i / columns) + offset);
        return values;
    }

    /** What an odd operator makes of the plane: near zero, it is a derivative times the slope of its gain. */
    private double ofSlope(Response response, double dx, double dy) {
        double kx = NEAR_ZERO * transform.stepX(dx);
        double ky = NEAR_ZERO * transform.stepY(dy);
        return response.gain(kx, 0) / kx * rim.perColumn() / dx + response.gain(0, ky) / ky * rim.perRow() / dy;
    }

    /** A transform repeats the grid without end. This is the operator's kernel, summed over those copies' places. */
    private static double imageWeight(Response response, double width, double height) {
        // The sum stands for the copies only while they are all far off, as they are not beside a narrow strip.
        if (Math.max(width, height) > 4 * Math.min(width, height)) {
            return 0;
        }
        double reach = IMAGES * Math.max(width, height);
        // Beyond the reach, the sum is the integral of a kernel that falls as the cube of the distance.
        double sum = 2 * Math.PI * reach * reach * response.weightAt(reach) / (width * height);
        for (int i = (int) (-reach / width); i * width <= reach; i++) {
            for (int j = (int) (-reach / height); j * height <= reach; j++) {
                double distance = Math.hypot(i * width, j * height);
                sum += distance == 0 || distance > reach ? 0 : response.weightAt(distance);
            }
        }
        return sum;
    }

    /** The power that an operator works on, which includes that of the filled blanks and padding. */
    public PowerSpectrum power(double dx, double dy) {
        return new PowerSpectrum(transform, spectrum, new Lattice(0, 0, dx, dy, columns, rows), 1);
    }

    /** The power of the grid under a Hann window, which keeps the edges from leaking into the short waves. */
    public PowerSpectrum windowedPower(double dx, double dy) {
        double[] filled = transform.inverse(spectrum, (_, _) -> 1, dx, dy, columns, rows);
        double[] across = hann(columns);
        double[] up = hann(rows);
        int wide = transform.wide();
        double[][] windowed = transform.forward(i -> i % wide < columns && i / wide < rows
                ? filled[i / wide * columns + i % wide] * across[i % wide] * up[i / wide] : 0);
        // The window's mean square is 3/8 along each axis.
        return new PowerSpectrum(transform, windowed, new Lattice(0, 0, dx, dy, columns, rows), 9 / 64.0);
    }

    private static double[] hann(int length) {
        return IntStream.range(0, length).mapToDouble(i -> Math.pow(Math.sin(Math.PI * (i + 0.5) / length), 2))
                .toArray();
    }
}
