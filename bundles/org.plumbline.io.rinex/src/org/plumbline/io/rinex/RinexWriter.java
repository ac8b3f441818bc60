package org.plumbline.io.rinex;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GnssWriter;
import org.plumbline.core.extension.TableWriter;
import org.plumbline.core.gnss.Antenna;
import org.plumbline.core.gnss.ClockOffset;
import org.plumbline.core.gnss.Ephemeris;
import org.plumbline.core.gnss.Epoch;
import org.plumbline.core.gnss.Fix;
import org.plumbline.core.gnss.GnssSink;
import org.plumbline.core.gnss.Klobuchar;
import org.plumbline.core.gnss.OrbitPoint;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.gnss.Site;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;

/**
 * Writes RINEX 3.04 in one pass. The header depends on all the epochs, so they wait in a scratch file.
 *
 * <p>Memory does not grow with the observations, but the disk needs room for them twice. A change of marker becomes
 * event 3, and any other change of the site event 4. Two epochs in a row at one time are joined. An epoch up to 32
 * epochs late is put in its place, and a later one is left out. Messages that only RINEX 4 has are left out.
 */
public final class RinexWriter implements GnssWriter {
    /** GPS seconds in 2199, beyond which a time is taken for damage. */
    static final long LAST_SECOND = 6_940_000_000L;

    private static final String NAVIGATION = ".nav";
    private static final Declaration DECLARATION = Declaration.of("rinex", "RINEX 3.04",
            "Observations, with any ephemerides in a .nav file beside them. The ending .nav gives those alone.");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public List<String> endings() {
        return List.of(".rnx", ".obs", NAVIGATION);
    }

    @Override
    public void write(Consumer<GnssSink> records, TableWriter.Target target, Problems problems) throws IOException {
        Place place = new Place(target.name(), 0);
        boolean navigationOnly = target.name().toLowerCase(Locale.ROOT).endsWith(NAVIGATION);
        Path scratch = target.scratch();
        Taken taken;
        boolean observed;
        try (OutputStream body = Files.newOutputStream(scratch)) {
            taken = new Taken(new ObservationFile(body), !navigationOnly);
            records.accept(taken);
            observed = taken.observations.finish();
        }
        if (observed) {
            try (OutputStream out = target.open(""); InputStream body = Files.newInputStream(scratch)) {
                out.write(taken.observations.header(taken.position));
                byte[] buffer = new byte[1 << 18];
                for (int count = body.read(buffer); count > 0; count = body.read(buffer)) {
                    out.write(buffer, 0, count);
                }
            }
        }
        taken.observations.report(place, problems);
        taken.navigation.report(place, problems);
        if (!taken.navigation.isEmpty()) {
            try (OutputStream out = observed ? target.openWithEnding(NAVIGATION) : target.open("")) {
                taken.navigation.write(out);
            }
        } else if (!observed) {
            throw new BadInputException(place, "The input has no " + (navigationOnly ? "" : "observations or ")
                    + "ephemerides to write as RINEX.",
                    (navigationOnly ? "For observations end the name in .rnx. " : "")
                    + "For positions or other records, end the name in .csv.");
        }
        if (taken.hasProducts) {
            problems.warn(place, "Precise orbits, clocks and antenna models are left out. Convert them to .csv.");
        }
    }

    private static final class Taken implements GnssSink {
        /** WGS 84's semi-major axis and squared eccentricity. */
        private static final double AXIS = 6_378_137;
        private static final double ECCENTRICITY = 6.69437999014e-3;

        private final ObservationFile observations;
        private final NavigationFile navigation = new NavigationFile();
        private final boolean takesEpochs;
        private double[] position = {};
        private boolean hasProducts;

        Taken(ObservationFile observations, boolean takesEpochs) {
            this.observations = observations;
            this.takesEpochs = takesEpochs;
        }

        @Override
        public boolean wants(Kind kind) {
            return takesEpochs && (kind == Kind.EPOCHS || kind == Kind.FIXES && position.length == 0);
        }

        @Override
        public void site(Site site) {
            observations.site(site);
        }

        @Override
        public void channel(Satellite satellite, int number) {
            observations.channel(satellite, number);
        }

        @Override
        public void epoch(Epoch epoch) {
            try {
                if (takesEpochs) {
                    observations.add(epoch);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public void fix(Fix fix) {
            if (position.length == 0 && fix.hasPosition()) {
                double lat = Math.toRadians(fix.get(Fix.Field.LAT));
                double lon = Math.toRadians(fix.get(Fix.Field.LON));
                double normal = AXIS / Math.sqrt(1 - ECCENTRICITY * Math.sin(lat) * Math.sin(lat));
                double fromAxis = (normal + fix.get(Fix.Field.H)) * Math.cos(lat);
                position = new double[] {fromAxis * Math.cos(lon), fromAxis * Math.sin(lon),
                    (normal * (1 - ECCENTRICITY) + fix.get(Fix.Field.H)) * Math.sin(lat)};
            }
        }

        @Override
        public void ephemeris(Ephemeris ephemeris) {
            navigation.add(ephemeris);
        }

        @Override
        public void ionosphere(Klobuchar model) {
            navigation.add(model);
        }

        @Override
        public void orbit(OrbitPoint point) {
            hasProducts = true;
        }

        @Override
        public void clock(ClockOffset offset) {
            hasProducts = true;
        }

        @Override
        public void antenna(Antenna antenna) {
            hasProducts = true;
        }
    }
}
