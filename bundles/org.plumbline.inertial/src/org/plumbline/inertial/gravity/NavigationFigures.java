package org.plumbline.inertial.gravity;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Unit;
import org.plumbline.geodesy.Vector;
import org.plumbline.inertial.align.ImuSetup;
import org.plumbline.inertial.navigation.Calibration;
import org.plumbline.inertial.navigation.Estimate;
import org.plumbline.inertial.navigation.Navigation;
import org.plumbline.signal.Statistics;

/** What the navigation has found of the IMU and its installation, as a flight's figures. */
final class NavigationFigures {
    /** The figure of the bias of the accelerometer that points down. */
    static final String VERTICAL_BIAS = "accelerometer_bias_z";
    /** The figure of the standard error of the forward axis's bias, with what it feels of gravity by being askew. */
    static final String LEVEL_BIAS_SIGMA = "level_bias_sigma";
    static final Unit DENSITY = new Unit("mGal/sqrt(Hz)");
    static final Unit ARC_SECOND = new Unit("arcsec");

    private static final List<String> AXES = List.of("_x", "_y", "_z");
    private static final double HOUR = 3600;
    private static final double PPM = 1e6;

    private NavigationFigures() {
    }

    /** The flight with them. The biases are the medians at some GPS times that are navigated. */
    static Flight added(Flight flight, ImuSetup setup, Navigation navigation, double[] times) {
        Calibration calibration = navigation.calibration();
        Estimate offset = calibration.timeOffset();
        Flight result = flight.withFigure("meter_clock_ahead_s", Unit.SECOND, -setup.clockOffset() - offset.used())
                .withFigure("meter_clock_sigma_s", Unit.SECOND, offset.sigma())
                .withFigure(Names.ACCELEROMETER_NOISE, DENSITY,
                        VerticalForce.MGAL * setup.noise().accelerometerNoise())
                .withFigure("gyro_noise", new Unit("deg/sqrt(h)"),
                        Math.toDegrees(setup.noise().gyroNoise()) * Math.sqrt(HOUR))
                .withFigure(Names.TILT_SIGMA, ARC_SECOND, Statistics.median(flight.samples().values(Names.TILT_SIGMA)));
        result = result.withFigure(LEVEL_BIAS_SIGMA, Unit.MGAL,
                VerticalForce.MGAL * navigation.forceSigma(new Vector(1, 0, 0)));
        result = withMedians(result, "accelerometer_bias", Unit.MGAL, times,
                time -> navigation.accelerometerBias(time).times(VerticalForce.MGAL));
        result = withMedians(result, "gyro_bias", new Unit("deg/h"), times,
                time -> navigation.gyroBias(time).times(Math.toDegrees(HOUR)));
        result = withEstimates(result, "accelerometer_scale", new Unit("ppm"), calibration.accelerometerScale(), PPM);
        return withEstimates(result, "lever_arm", Unit.METRE, calibration.leverArm(), 1);
    }

    private static Flight withMedians(Flight flight, String name, Unit unit, double[] times,
            DoubleFunction<Vector> vectorAt) {
        List<Vector> vectors = Arrays.stream(times).mapToObj(vectorAt).toList();
        List<ToDoubleFunction<Vector>> parts = List.of(Vector::x, Vector::y, Vector::z);
        Flight result = flight;
        for (int axis = 0; axis < AXES.size(); axis++) {
            result = result.withFigure(name + AXES.get(axis), unit,
                    Statistics.median(vectors.stream().mapToDouble(parts.get(axis)).toArray()));
        }
        return result;
    }

    private static Flight withEstimates(Flight flight, String name, Unit unit, List<Estimate> axes, double factor) {
        Flight result = flight;
        for (int axis = 0; axis < AXES.size(); axis++) {
            Estimate estimate = axes.get(axis);
            String figure = name + AXES.get(axis);
            result = result.withFigure(figure, unit, factor * estimate.value())
                    .withFigure(figure + Names.SIGMA_ENDING, unit, factor * estimate.sigma())
                    .withFigure(figure + "_used", unit, factor * estimate.used());
        }
        return result;
    }
}
