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

/** Collects the ephemerides, precise orbits, clocks and antenna models of GPS and Galileo from any files. */
public final class Products implements GnssSink {
    /** The systems that positions are computed from. */
    public static final List<Constellation> SYSTEMS = List.of(Constellation.GPS, Constellation.GALILEO);
    private static final Set<String> MESSAGES = Set.of("LNAV", "INAV", "FNAV");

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
