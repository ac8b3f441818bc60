package org.plumbline.simulator;

import java.util.Arrays;
import org.plumbline.simulator.basics.Grs80;
import org.plumbline.simulator.basics.Horizon;
import org.plumbline.simulator.basics.Text;
import org.plumbline.simulator.basics.Vector;

/** A flight's rows of {@code truth.csv} and {@code flights.csv}: the answers that processing should find. */
record Truth(Text gravityRows, Text instrumentRow) {
    static final String ATTITUDE_HEADER = ",roll,pitch,heading";

    /** GRAV-D's filter is three passes of a Gaussian with σ = 20 s. */
    static final double FILTER_SIGMA = 20 * Math.sqrt(3);

    static String gravityHeader(Scenario scenario) {
        String terrain = scenario.terrain() ? ",topo_effect,topo_effect_filtered,bouguer" : "";
        String imu = scenario.imu().isEmpty() ? "" : ATTITUDE_HEADER
                + ",disturbance_north,disturbance_east,disturbance_north_filtered,disturbance_east_filtered";
        return "line,time,lat,lon,h,gravity,disturbance,disturbance_filtered" + terrain + imu + "\n";
    }

    static String instrumentHeader(Scenario scenario) {
        String meter = scenario.strapdown() ? "" : ",meter_clock_ahead_s,drift_mgal_per_day";
        return "flight" + meter + (scenario.imu().isPresent() ? ImuLog.ERRORS_HEADER : "") + "\n";
    }

    static Truth of(Flight flight) {
        Text row = new Text().add(flight.name());
        if (!flight.scenario().strapdown()) {
            row.field(flight.clockAhead(), 0, 4).field(flight.drift(), 0, 3);
        }
        flight.scenario().imu().ifPresent(imu -> row.add(new ImuLog(flight, imu).errors()));
        return new Truth(gravityRows(flight), row.add('\n'));
    }

    /** Adds the aircraft's roll, pitch and heading, in degrees. */
    static void addAttitude(Text row, Aircraft aircraft, double time) {
        Vector up = aircraft.fix(time).up();
        Aircraft.Attitude attitude = aircraft.attitude(time, up);
        double heading = Math.toDegrees(Horizon.under(up).azimuth(attitude.nose()));
        row.field(Math.toDegrees(attitude.roll()), 0, 6).field(Math.toDegrees(attitude.pitch()), 0, 6)
                .field(heading < 0 ? heading + 360 : heading, 0, 6);
    }

    private static Text gravityRows(Flight flight) {
        double[] gravity = new double[flight.plan().duration()];
        double[] disturbance = new double[gravity.length];
        double[] effect = new double[gravity.length];
        for (int time = 0; time < gravity.length; time++) {
            Aircraft.Fix fix = flight.aircraft().fix(time);
            Vector position = fix.position();
            Vector pull = flight.terrainPull(time);
            gravity[time] = flight.survey().masses().gravity(position, pull);
            effect[time] = Terrain.effect(pull, fix.up());
            disturbance[time] = gravity[time] - Grs80.gravity(position).length() / Grs80.MILLIGAL;
        }
        double[] filtered = Gaussian.smooth(disturbance, FILTER_SIGMA);
        double[] filteredEffect = flight.scenario().terrain() ? Gaussian.smooth(effect, FILTER_SIGMA) : effect;
        Vector[] level = flight.scenario().imu().isPresent() ? levelDisturbance(flight) : new Vector[0];
        Vector[] filteredLevel = filtered(level);

        Text rows = new Text();
        long epoch = flight.start().getEpochSecond();
        for (FlightPlan.Pass pass : flight.plan().passes()) {
            for (int time = pass.start(); time <= pass.end(); time++) {
                Aircraft.Fix fix = flight.aircraft().fix(time);
                Horizon horizon = Horizon.under(fix.up());
                rows.add(pass.name()).add(',').utc(epoch + time)
                        .field(Math.toDegrees(horizon.latitude()), 0, 8)
                        .field(Math.toDegrees(horizon.longitude()), 0, 8)
                        .field(fix.h(), 0, 3).field(gravity[time], 0, 3).field(disturbance[time], 0, 3)
                        .field(filtered[time], 0, 3);
                if (flight.scenario().terrain()) {
                    rows.field(effect[time], 0, 3).field(filteredEffect[time], 0, 3)
                            .field(disturbance[time] - effect[time], 0, 3);
                }
                if (flight.scenario().imu().isPresent()) {
                    addAttitude(rows, flight.aircraft(), time);
                    addNorthAndEast(rows, level[time], horizon);
                    addNorthAndEast(rows, filteredLevel[time], horizon);
                }
                rows.add('\n');
            }
        }
        return rows;
    }

    /** The level part of gravity less normal gravity at each second, in mGal and Earth-fixed axes. */
    private static Vector[] levelDisturbance(Flight flight) {
        Vector[] level = new Vector[flight.plan().duration()];
        for (int time = 0; time < level.length; time++) {
            Aircraft.Fix fix = flight.aircraft().fix(time);
            Vector pull = flight.survey().masses().attraction(fix.position()).plus(flight.terrainPull(time));
            level[time] = pull.plus(-pull.dot(fix.up()), fix.up()).times(1 / Grs80.MILLIGAL);
        }
        return level;
    }

    /** Filters Earth-fixed components, as north and east swing round near a pole. */
    private static Vector[] filtered(Vector[] vectors) {
        double[] x = Gaussian.smooth(Arrays.stream(vectors).mapToDouble(Vector::x).toArray(), FILTER_SIGMA);
        double[] y = Gaussian.smooth(Arrays.stream(vectors).mapToDouble(Vector::y).toArray(), FILTER_SIGMA);
        double[] z = Gaussian.smooth(Arrays.stream(vectors).mapToDouble(Vector::z).toArray(), FILTER_SIGMA);
        Vector[] filtered = new Vector[vectors.length];
        Arrays.setAll(filtered, i -> new Vector(x[i], y[i], z[i]));
        return filtered;
    }

    private static void addNorthAndEast(Text row, Vector vector, Horizon horizon) {
        row.field(vector.dot(horizon.north()), 0, 3).field(vector.dot(horizon.east()), 0, 3);
    }
}
