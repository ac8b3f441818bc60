package org.plumbline.simulator.gnss;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.plumbline.simulator.basics.Text;

/** One receiver's tracking of one satellite: lock, ambiguities, noise, and the line that it logs. */
final class Channel {
    /** White noise at the zenith, in metres and m/s, and the code's multipath there. */
    private static final double CARRIER_NOISE = 0.0017;
    private static final double CODE_NOISE = 0.22;
    private static final double DOPPLER_NOISE = 0.01;
    private static final double CODE_MULTIPATH = 0.2;
    /** Seconds in view before a satellite is found again. */
    private static final double SEARCH = 3;
    /** A slip falls on a satellite that is 15° up and has been held for some seconds, so that it matters. */
    private static final double WELL_UP = 0.26;
    private static final double SETTLED = 20;

    final Transmitter transmitter;
    private final Station station;
    private final Hardware hardware;
    private final double noise;
    private final Random random;
    private final double memory;
    private final long[] ambiguities = new long[Constellation.BANDS];
    /** Of each band's code and then its carrier, with unit variance. */
    private final double[] multipath = new double[2 * Constellation.BANDS];
    /** What the air and the twist added to each carrier at the last epoch, in metres. */
    private final double[] slowParts = new double[Constellation.BANDS];
    private boolean locked;
    private boolean flagged;
    private double silentUntil = Double.NEGATIVE_INFINITY;
    private double lastTag;
    private double twist;
    private double sine;

    /** A receiver's delays for one system: of each band's code in metres, and of its carrier in cycles. */
    record Hardware(List<Double> code, List<Double> carrier) {
        static Hardware draw(Random random) {
            return new Hardware(List.of(2 * random.nextGaussian(), 2 * random.nextGaussian()),
                    List.of(random.nextDouble(), random.nextDouble()));
        }
    }

    Channel(Transmitter transmitter, Station station, Hardware hardware, double noise, Random random) {
        this.transmitter = transmitter;
        this.station = station;
        this.hardware = hardware;
        this.noise = noise;
        this.random = random;
        memory = StrictMath.exp(-1 / (station.rate() * station.multipathTime()));
    }

    void hide(double tag) {
        locked = false;
        silentUntil = tag + SEARCH;
    }

    boolean canSlip(double tag) {
        return locked && sine > WELL_UP && tag > Math.max(silentUntil, station.first()) + SETTLED;
    }

    /** Gives the tag of the first epoch that can show the slip. */
    double slip(Slip slip, double tag) {
        for (int band = 0; band < Constellation.BANDS; band++) {
            ambiguities[band] += slip.cycles().get(band);
        }
        flagged = slip.flagged();
        silentUntil = tag + slip.dropout();
        return silentUntil;
    }

    /** Adds this satellite's line, if it is tracked, for a receiver whose clock leads and drifts as given. */
    boolean log(View.Ray ray, double tag, double lead, double drift, Text text) {
        // The margin is for tags that differ only by rounding.
        if (tag < silentUntil - 1e-6) {
            return false;
        }
        boolean fresh = !locked;
        if (fresh) {
            Arrays.setAll(ambiguities, _ -> random.nextInt(2_000_001) - 1_000_000);
            Arrays.setAll(multipath, _ -> random.nextGaussian());
            locked = true;
            flagged = tag > station.first();
        }
        twist = ray.twist() + Math.rint(twist - ray.twist());
        sine = ray.sine();
        for (int i = 0; i < multipath.length; i++) {
            multipath[i] = memory * multipath[i] + Math.sqrt(1 - memory * memory) * random.nextGaussian();
        }
        Satellite satellite = transmitter.satellite();
        Constellation system = satellite.system();
        double weakness = 1 / Math.sqrt(0.05 + 0.95 * sine);
        double scale = noise * weakness;
        text.add(satellite.name());
        for (int band = 0; band < Constellation.BANDS; band++) {
            double wavelength = Constellation.LIGHT / system.frequency(band);
            double range = ray.ranges()[band] + Constellation.LIGHT * lead;
            double delay = system.dispersion(band) * satellite.groupDelay()
                    + (band == 0 ? noise * satellite.civilDelay() : 0);
            double code = range + ray.neutral() + system.dispersion(band) * ray.dispersive()
                    + Constellation.LIGHT * delay + hardware.code().get(band)
                    + scale * (CODE_NOISE * random.nextGaussian() + CODE_MULTIPATH * multipath[2 * band]);
            double slow = ray.neutral() - system.dispersion(band) * ray.dispersive() + ray.variations()[band]
                    + twist * wavelength;
            double carrier = range + slow + scale * (CARRIER_NOISE * random.nextGaussian()
                    + station.carrierMultipath() * multipath[2 * band + 1]);
            double rate = (ray.rate() + Constellation.LIGHT * drift) / (1 + drift)
                    + (fresh ? 0 : (slow - slowParts[band]) / (tag - lastTag))
                    + scale * DOPPLER_NOISE * random.nextGaussian();
            slowParts[band] = slow;
            // P(Y) is tracked without its code, which costs strength.
            double strength = (system == Constellation.GPS && band == 1 ? 44 : 50) - 4 * (weakness - 1)
                    - 8 * (1 - sine);
            char grade = (char) ('0' + Math.clamp((int) (strength / 6), 1, 9));
            text.number(code, 14, 3).add(' ').add(grade)
                    .number(carrier / wavelength + ambiguities[band] + hardware.carrier().get(band)
                            + satellite.phaseBiases().get(band), 14, 3).add(flagged ? '1' : ' ').add(grade)
                    .number(-rate / wavelength, 14, 3).add("  ")
                    .number(Math.rint(4 * strength) / 4, 14, 3).add(band == 0 ? "  " : "\n");
        }
        flagged = false;
        lastTag = tag;
        return true;
    }
}
