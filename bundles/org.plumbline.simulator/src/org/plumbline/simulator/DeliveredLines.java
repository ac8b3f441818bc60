package org.plumbline.simulator;

import java.time.LocalDate;
import java.util.Random;
import org.plumbline.simulator.basics.Grs80;
import org.plumbline.simulator.basics.Horizon;
import org.plumbline.simulator.basics.RandomStreams;
import org.plumbline.simulator.basics.Text;
import org.plumbline.simulator.basics.Vector;

/**
 * A flight's lines as a contractor delivers them, in Geosoft XYZ at 2 Hz: positions, the tied force on a level
 * platform, the corrections, and final gravity. The final value is made from the delivered columns, as the force less
 * the second difference of the heights, plus the corrections, after the filter of {@link Truth}.
 */
final class DeliveredLines {
    static final String HEADER = """
            / Simulated airborne gravity. Gravity is in mGal and heights are in metres.
            / FTIME: seconds from the start of the UTC day. ALT: the meter's height above the GRS80 ellipsoid.
            / FZ: tied vertical specific force. EOTCOR, LATCOR, FACOR: corrections, which are added.
            / FINAL: corrected gravity, after a Gaussian filter of 34.6 s.
            /
            / FLIGHT YEAR DOY FTIME LAT LONG ALT FZ EOTCOR LATCOR FACOR FINAL
            """;

    private static final int RATE = 2;
    /** Standard deviations in mGal: of the sensor over one second, and of the error of each flight's tie. */
    private static final double NOISE = 0.5;
    private static final double TIE_ERROR = 1;
    /** The flight that a flawed delivery has wrong, if there are so many. */
    private static final int FLAWED_FLIGHT = 2;
    /** The names of cross lines, which are numbered from 500 by section 1.1.2 of the GRAV-D manual. */
    private static final String CROSS_LINE = ".*[5-7]\\d\\d";

    private final Flight flight;
    private final Row[] rows;

    /** Gravity and its corrections are in mGal. */
    private record Row(Horizon horizon, double h, double force, double eotvos, double latitude, double freeAir) {
    }

    DeliveredLines(Flight flight, Extras.Delivery delivery) {
        this.flight = flight;
        boolean flawed = delivery == Extras.Delivery.FLAWED
                && flight.number() == Math.min(FLAWED_FLIGHT, flight.survey().block().flights());
        Random random = flight.random(RandomStreams.DELIVERY);
        double noise = flight.scenario().noise();
        double tieError = noise * TIE_ERROR * random.nextGaussian();
        Navigation navigation = Navigation.ofGravimeter(flight);
        Kinematics kinematics = Kinematics.inTrueTime(flight, Gravimeter.RATE);
        rows = new Row[RATE * flight.plan().duration()];
        for (int i = 0; i < rows.length; i++) {
            Kinematics.State state = kinematics.next();
            Navigation.Solution solution = navigation.solve(state.time());
            Vector up = solution.horizon().up();
            double force = state.specificForce().dot(state.up()) / Grs80.MILLIGAL + tieError
                    + noise * NOISE * Math.sqrt(RATE) * random.nextGaussian();
            double reducedFrom = flawed ? solution.h() - TrajectoryLog.GEOID_HEIGHT : solution.h();
            rows[i] = new Row(solution.horizon(), solution.h(), force, state.lightening() / Grs80.MILLIGAL,
                    -normalGravity(up, 0), normalGravity(up, 0) - normalGravity(up, reducedFrom));
            for (int step = 1; step < Gravimeter.RATE / RATE; step++) {
                kinematics.next();
            }
        }
    }

    private static double normalGravity(Vector up, double h) {
        return Grs80.gravity(Grs80.position(up, h)).length() / Grs80.MILLIGAL;
    }

    /** The rows of each line, under its mark. */
    Text text() {
        double[] filtered = finalGravity();
        Text text = new Text();
        for (FlightPlan.Pass pass : flight.plan().passes()) {
            text.add(pass.name().matches(CROSS_LINE) ? "Tie " : "Line ").add(pass.name()).add('\n');
            for (int i = RATE * pass.start(); i <= RATE * pass.end(); i++) {
                addTime(text, i);
                Row row = rows[i];
                text.number(Math.toDegrees(row.horizon().latitude()), 14, 9)
                        .number(Math.toDegrees(row.horizon().longitude()), 15, 9).number(row.h(), 11, 4)
                        .number(row.force(), 12, 3).number(row.eotvos(), 10, 3).number(row.latitude(), 12, 3)
                        .number(row.freeAir(), 10, 3).number(filtered[i], 10, 3).add('\n');
            }
        }
        return text;
    }

    private void addTime(Text text, int row) {
        long second = flight.start().getEpochSecond() + row / RATE;
        LocalDate date = LocalDate.ofEpochDay(second / Text.DAY);
        text.number(flight.number(), 3, 0).number(date.getYear(), 5, 0).number(date.getDayOfYear(), 4, 0)
                .number(second % Text.DAY + (double) (row % RATE) / RATE, 9, 1);
    }

    private double[] finalGravity() {
        double[] gravity = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            Row row = rows[i];
            double curvature = rows[Math.max(i - 1, 0)].h() - 2 * row.h() + rows[Math.min(i + 1, rows.length - 1)].h();
            double acceleration = curvature * RATE * RATE / Grs80.MILLIGAL;
            gravity[i] = row.force() - acceleration + row.eotvos() + row.latitude() + row.freeAir();
        }
        return Gaussian.smooth(gravity, RATE * Truth.FILTER_SIGMA);
    }
}
