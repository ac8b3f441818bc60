package org.plumbline.report.draw;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plumbline.figure.Azimuthal;
import org.plumbline.figure.Box;

/**
 * A table's rows on the plane that all its maps share, in kilometres; NaN for a row without a position.
 */
public record Plane(Azimuthal projection, double[] x, double[] y, Box extent) {
    /** About the middle of the positions; empty if there are none. */
    public static Optional<Plane> of(double[] lat, double[] lon) {
        Azimuthal projection = Azimuthal.about(List.of(lat), List.of(lon));
        double[] x = new double[lat.length];
        double[] y = new double[lat.length];
        for (int row = 0; row < lat.length; row++) {
            double[] point = Azimuthal.isPlace(lat[row], lon[row]) ? projection.forward(lat[row], lon[row])
                    : new double[] {Double.NaN, Double.NaN};
            x[row] = point[0];
            y[row] = point[1];
        }
        Chart.Range east = Chart.Range.of(0.1, Arrays.stream(x));
        Chart.Range north = Chart.Range.of(0.1, Arrays.stream(y));
        return Arrays.stream(x).allMatch(Double::isNaN) ? Optional.empty()
                : Optional.of(new Plane(projection, x, y, new Box(east.from(), north.from(), east.to(), north.to())));
    }

    /** Whether the survey is so much longer than wide that a narrow map shows it as large as a wide one. */
    public boolean isTall() {
        return extent.height() > 1.5 * extent.width();
    }
}
