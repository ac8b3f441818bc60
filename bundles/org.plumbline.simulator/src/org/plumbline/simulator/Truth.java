package org.plumbline.simulator;

import java.time.LocalDate;
import org.plumbline.simulator.basics.Grs80;
import org.plumbline.simulator.basics.Horizon;
import org.plumbline.simulator.basics.Text;
import org.plumbline.simulator.basics.Vector;

/** A flight's rows of {@code truth.csv} and {@code flights.csv}: the answers that processing should find. */
record Truth(Text gravityRows, Text meterRow) {
    static final String METER_HEADER = "flight,meter_clock_ahead_s,drift_mgal_per_day\n";

    /** GRAV-D's filter is three passes of a Gaussian with σ = 20 s. */
    private static final double FILTER_SIGMA = 20 * Math.sqrt(3);

    static String gravityHeader(Scenario scenario) {
        return "line,time,lat,lon,h,gravity,disturbance,disturbance_filtered"
                + (scenario.terrain() ? ",topo_effect,topo_effect_filtered,bouguer\n" : "\n");
    }

    static Truth of(Flight flight) {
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

        Text rows = new Text();
        long epoch = flight.start().getEpochSecond();
        for (FlightPlan.Pass pass : flight.plan().passes()) {
            for (int time = pass.start(); time <= pass.end(); time++) {
                Aircraft.Fix fix = flight.aircraft().fix(time);
                Horizon horizon = Horizon.under(fix.up());
                rows.add(pass.name()).add(',').date(LocalDate.ofEpochDay((epoch + time) / Text.DAY), '-')
                        .add('T').timeOfDay(epoch + time).add('Z')
                        .field(Math.toDegrees(horizon.latitude()), 0, 8)
                        .field(Math.toDegrees(horizon.longitude()), 0, 8)
                        .field(fix.h(), 0, 3).field(gravity[time], 0, 3).field(disturbance[time], 0, 3)
                        .field(filtered[time], 0, 3);
                if (flight.scenario().terrain()) {
                    rows.field(effect[time], 0, 3).field(filteredEffect[time], 0, 3)
                            .field(disturbance[time] - effect[time], 0, 3);
                }
                rows.add('\n');
            }
        }
        return new Truth(rows,
                new Text().add(flight.name()).field(flight.clockAhead(), 0, 4).field(flight.drift(), 0, 3).add('\n'));
    }
}
