package org.plumbline.gnss.delay;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.core.gnss.Antenna;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.PhaseCentre;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.Vector;

/** Finds antennas in ANTEX models, and gives the metres that their phase centres add to a range. */
public final class Antennas {
    private static final int RADOME = 16;

    private Antennas() {
    }

    /** A receiver's, by its IGS name. A radome that has no model counts as none, as the IGS advises. */
    public static Optional<Antenna> named(List<Antenna> models, String name) {
        String[] words = name.strip().toUpperCase(Locale.ROOT).split(" +");
        String type = words[0].length() > RADOME ? words[0].substring(0, RADOME) : words[0];
        String radome = words.length > 1 ? words[words.length - 1] : words[0].substring(type.length());
        return Stream.of(radome, "NONE", "").flatMap(cover -> models.stream().filter(model -> model.satellite()
                .isEmpty() && model.type().replace(" ", "").equals(type + cover))
                .sorted(Comparator.comparing(model -> !model.serial().isEmpty()))).findFirst();
    }

    /** A satellite's, at so many GPS seconds. */
    public static Optional<Antenna> of(List<Antenna> models, Satellite satellite, double time) {
        return models.stream().filter(model -> model.satellite().filter(satellite::equals).isPresent()
                && model.valid().contains(time)).findFirst();
    }

    /** The centre for a band. Where there is none, GPS's L1 or L2 stands in, whichever is nearer. */
    public static Optional<PhaseCentre> centre(Antenna antenna, Constellation system, int band) {
        return Stream.of(system.letter() + "0" + band, "G0" + band, band == 1 ? "G01" : "G02")
                .filter(antenna.centres()::containsKey).findFirst().map(antenna.centres()::get);
    }

    /** Of a level antenna that faces north, towards a unit vector. */
    public static double atReceiver(PhaseCentre centre, LocalFrame frame, Vector sight) {
        double sine = Math.min(1, sight.dot(frame.up()));
        return centre.variation(Math.toDegrees(Math.acos(sine)), frame.azimuthOf(sight)) - centre.offset(2) * sine
                - centre.offset(0) * sight.dot(frame.north()) - centre.offset(1) * sight.dot(frame.east());
    }

    /** Of a satellite's antenna, for the unit vector from the receiver. */
    public static double atSatellite(PhaseCentre centre, Attitude axes, Vector sight) {
        double cosine = Math.min(1, -sight.dot(axes.z()));
        return centre.variation(Math.toDegrees(Math.acos(cosine))) - centre.offset(2) * cosine
                + centre.offset(0) * sight.dot(axes.x()) + centre.offset(1) * sight.dot(axes.y());
    }
}
