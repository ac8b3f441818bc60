package org.plumbline.gnss.orbit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.core.gnss.Antenna;
import org.plumbline.core.gnss.ClockOffset;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Ephemeris;
import org.plumbline.core.gnss.GnssSink;
import org.plumbline.core.gnss.Klobuchar;
import org.plumbline.core.gnss.OrbitPoint;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.time.GpsTime;
import org.plumbline.core.time.Sampling;

/** Collects the ephemerides, precise orbits, clocks and antenna models of GPS and Galileo from any files. */
public final class Products implements GnssSink {
    /** The systems that positions are computed from. */
    public static final List<Constellation> SYSTEMS = List.of(Constellation.GPS, Constellation.GALILEO);
    private static final Set<String> MESSAGES = Set.of("LNAV", "INAV", "FNAV");
    /** Seconds. Clock products come every 5 or 30 s, or else every 5 or 15 minutes. */
    private static final double SPARSE = 61;

    private final List<Ephemeris> ephemerides = new ArrayList<>();
    private final List<OrbitPoint> points = new ArrayList<>();
    private final List<ClockOffset> offsets = new ArrayList<>();
    private final List<Antenna> antennas = new ArrayList<>();
    private final List<Klobuchar> ionospheres = new ArrayList<>();

    @Override
    public boolean wants(Kind kind) {
        return false;
    }

    @Override
    public void ephemeris(Ephemeris one) {
        if (SYSTEMS.contains(one.satellite().system()) && MESSAGES.contains(one.message())) {
            ephemerides.add(one);
        }
    }

    @Override
    public void ionosphere(Klobuchar model) {
        ionospheres.add(model);
    }

    @Override
    public void orbit(OrbitPoint point) {
        if (SYSTEMS.contains(point.satellite().system())) {
            points.add(point);
        }
    }

    @Override
    public void clock(ClockOffset offset) {
        if (offset.ofSatellite() && Satellite.parse(offset.name()).filter(one -> SYSTEMS.contains(one.system()))
                .isPresent()) {
            offsets.add(offset);
        }
    }

    @Override
    public void antenna(Antenna antenna) {
        antennas.add(antenna);
    }

    /** Whether there are precise orbits, which are then used in place of any ephemerides. */
    public boolean arePrecise() {
        return !points.isEmpty();
    }

    /** Whether there is a clock file. */
    public boolean haveClocks() {
        return !offsets.isEmpty();
    }

    /** The seconds between the precise clocks: those of the clock files, or else of the orbits. */
    public double clockInterval() {
        Stream<GpsTime> times = haveClocks() ? offsets.stream().map(ClockOffset::time)
                : points.stream().map(OrbitPoint::time);
        return Sampling.intervalOf(times.mapToDouble(GpsTime::seconds).distinct().sorted().toArray());
    }

    /** Whether those are so far apart that the clocks wander by centimetres in between. */
    public boolean haveSparseClocks() {
        return clockInterval() > SPARSE;
    }

    /** Whether there are models of satellites' antennas. */
    public boolean haveSatelliteAntennas() {
        return antennas.stream().anyMatch(model -> model.satellite().isPresent());
    }

    /** How many records have been taken. */
    public int size() {
        return ephemerides.size() + points.size() + offsets.size() + antennas.size();
    }

    /** The orbits, with times counted from so many GPS seconds. */
    public Orbits orbits(double origin) {
        return arePrecise() ? new PreciseOrbits(points, offsets, origin) : new BroadcastOrbits(ephemerides, origin);
    }

    /** Of satellites and receivers. */
    public List<Antenna> antennas() {
        return List.copyOf(antennas);
    }

    /** The broadcast model, if a file has one. */
    public Optional<Klobuchar> klobuchar() {
        return ionospheres.stream().findFirst();
    }

    /** What times the orbits are for, as a sentence. */
    public String describeSpan() {
        if (!arePrecise()) {
            return ephemerides.isEmpty() ? "There is no ephemeris of GPS or Galileo."
                    : "The ephemerides are for " + spanOf(ephemerides.stream().map(Ephemeris::epoch)) + ".";
        }
        return "The orbits run from " + spanOf(points.stream().map(OrbitPoint::time)) + (haveClocks()
                ? ", and the clocks from " + spanOf(offsets.stream().map(ClockOffset::time)) : "") + ".";
    }

    private static String spanOf(Stream<GpsTime> times) {
        DoubleSummaryStatistics all = times.mapToDouble(GpsTime::seconds).summaryStatistics();
        return new GpsTime(all.getMin()) + " to " + new GpsTime(all.getMax());
    }
}
