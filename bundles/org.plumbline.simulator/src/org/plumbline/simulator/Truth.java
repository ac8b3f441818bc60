package org.plumbline.simulator;

import java.time.LocalDate;

/** A flight's rows of {@code truth.csv} and {@code flights.csv}: the answers that processing should find. */
record Truth(Text gravityRows, Text meterRow) {
    static final String GRAVITY_HEADER = "line,time,lat,lon,h,gravity,disturbance,disturbance_filtered\n";
    static final String METER_HEADER = "flight,meter_clock_ahead_s,drift_mgal_per_day\n";

    /** GRAV-D's filter is three passes of a Gaussian with σ = 20 s. */
    private static final double FILTER_SIGMA = 20 * Math.sqrt(3);

    static Truth of(Flight flight) {
        double[] gravity = new double[flight.plan().duration()];
        double[] disturbance = new double[gravity.length];
        for (int time = 0; time < gravity.length; time++) {
            Vector position = flight.aircraft().fix(time).position();
            gravity[time] = flight.survey().masses().gravity(position);
            disturbance[time] = gravity[time] - Grs80.gravity(position).length() / Grs80.MILLIGAL;
        }
        double[] filtered = Gaussian.smooth(disturbance, FILTER_SIGMA);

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
                        .field(filtered[time], 0, 3).add('\n');
            }
        }
        return new Truth(rows,
                new Text().add(flight.name()).field(flight.clockAhead(), 0, 4).field(flight.drift(), 0, 3).add('\n'));
    }
}
