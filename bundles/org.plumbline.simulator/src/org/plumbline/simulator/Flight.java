package org.plumbline.simulator;

import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.plumbline.core.time.GpsTime;
import org.plumbline.simulator.basics.RandomStreams;
import org.plumbline.simulator.basics.Vector;
import org.plumbline.simulator.gnss.AntennaPose;
import org.plumbline.simulator.gnss.Sortie;

/**
 * One flight and the state of the meter during it. Times are true seconds from its start, unless called stamps.
 *
 * @param clockAhead seconds by which the meter's clock leads UTC at mid-flight
 * @param drift mGal a day
 * @param level what the parked meter reads at the start, in mGal
 */
record Flight(SimulatedSurvey survey, int number, FlightPlan plan, Aircraft aircraft, Optional<TerrainPull> terrain,
        double clockAhead, double drift, double level) {
    private static final double HOUR = 3600;
    private static final double DAY = 86400;

    static Flight of(SimulatedSurvey survey, int number) {
        Scenario scenario = survey.scenario();
        FlightPlan plan = new FlightPlan(survey.block(), number);
        Aircraft aircraft = new Aircraft(plan, survey.plane(), scenario.turbulence(), new Drape(scenario.drape()),
                RandomStreams.WEATHER.stream(scenario.seed(), number));
        Random random = RandomStreams.METER_STATE.stream(scenario.seed(), number);
        double clockAhead = (random.nextBoolean() ? 1 : -1) * RandomStreams.between(random, 1, 2);
        return new Flight(survey, number, plan, aircraft,
                survey.terrain().map(terrain -> new TerrainPull(terrain, survey.block(), plan, aircraft)), clockAhead,
                RandomStreams.between(random, -22, -12), RandomStreams.between(random, 10500, 11500));
    }

    static String name(int number) {
        return String.format(Locale.ROOT, "f%02d", number);
    }

    String name() {
        return name(number);
    }

    Scenario scenario() {
        return survey.scenario();
    }

    Instant start() {
        return Scenario.flightStart(scenario().start(), number);
    }

    /** The start in seconds of GPS time. */
    long gpsStart() {
        return Math.round(GpsTime.fromUtc(start()).seconds());
    }

    Random random(RandomStreams source) {
        return source.stream(scenario().seed(), number);
    }

    /** What the simulation of raw GNSS needs to know. */
    Sortie sortie() {
        Scenario scenario = scenario();
        return new Sortie(scenario.seed(), number, name(), start(), plan.duration(), scenario.trajectoryRate(),
                scenario.noise(), scenario.slips(), scenario.precise(), this::antenna, survey.baseMarker());
    }

    private AntennaPose antenna(double time) {
        Aircraft.Fix fix = aircraft.fix(time);
        Aircraft.Attitude attitude = aircraft.attitude(time, fix.up());
        return new AntennaPose(fix.position().plus(attitude.toEarth(scenario().antenna().vector())),
                attitude.nose(), attitude.belly().times(-1));
    }

    /** The terrain's attraction on the gravimeter, in m/s². */
    Vector terrainPull(double time) {
        return terrain.map(pull -> pull.at(time)).orElse(Vector.ZERO);
    }

    /** Seconds on the meter's clock in one true second. */
    double clockPace() {
        return 1 + scenario().clockRate() / HOUR;
    }

    /** The true time at which the meter's clock shows a stamp. */
    double timeOf(double stamp) {
        double middle = plan.duration() / 2.0;
        return middle + (stamp - clockAhead - middle) / clockPace();
    }

    /** What the meter would read if it were parked at the tie, in mGal. */
    double stillLevel(double time) {
        FlightPlan.Pass first = plan.passes().getFirst();
        boolean afterTare = number == 1 && time >= (first.start() + first.end()) / 2;
        return level + drift * time / DAY + (afterTare ? scenario().extras().tare() : 0);
    }
}
