package org.plumbline.gnss.position;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.plumbline.core.gnss.Antenna;
import org.plumbline.core.gnss.Site;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.text.Decimals;
import org.plumbline.core.text.Spelling;
import org.plumbline.geodesy.LocalFrame;
import org.plumbline.geodesy.Vector;
import org.plumbline.gnss.delay.Antennas;
import org.plumbline.gnss.reduce.CodeFix;
import org.plumbline.gnss.reduce.Recording;
import org.plumbline.gnss.reduce.Reduction;
import org.plumbline.gnss.reduce.Station;
import org.plumbline.signal.Statistics;

/** Works out where the receivers' antennas are, and checks what the user and the headers say of that. */
final class Stations {
    /** Metres from the base's own code solution at which its coordinates are doubted, and refused, at least. */
    private static final double DOUBTFUL = 10;
    private static final double WRONG = 30;
    private static final String CURE = "Give the marker's Earth-fixed X, Y and Z in metres with --base-xyz, from a "
            + "data sheet or from plumbline position --static.";

    private Stations() {
    }

    private static Vector mastOf(Recording receiver, Problems problems) {
        if (receiver.antennaChanges()) {
            problems.warn(receiver.place(), "Its antenna or that antenna's height changes. The first is used "
                    + "throughout; split the file to use each.");
        }
        Site site = receiver.site();
        return new Vector(site.get(Site.Length.EAST), site.get(Site.Length.NORTH), site.get(Site.Length.UP));
    }

    /** The rover's, and then any base's. A model on one side alone would shift the result by its whole offset. */
    static List<Optional<Antenna>> antennas(Observed observed, Problems problems) {
        List<Antenna> models = observed.products().antennas();
        List<Recording> receivers = Stream.concat(Stream.of(observed.rover()), observed.base().stream()).toList();
        List<Optional<Antenna>> found = receivers.stream()
                .map(one -> Antennas.named(models, one.site().get(Site.Text.ANTENNA))).toList();
        if (found.stream().allMatch(Optional::isPresent)) {
            return found;
        }
        Recording lacking = receivers.get(found.indexOf(Optional.empty()));
        if (!models.isEmpty()) {
            problems.warn(lacking.place(), "The antenna models do not have " + Spelling.quote(lacking.site()
                    .get(Site.Text.ANTENNA)) + ", so no receiver's is applied. Heights may all be out by up to 0.1 m.");
        }
        return Collections.nCopies(found.size(), Optional.empty());
    }

    static Station rover(Observed observed, PositionChoices choices, Optional<Antenna> antenna, Problems problems) {
        return new Station(Optional.empty(), choices.point() == PositionChoices.Point.ANTENNA ? new Vector(0, 0, 0)
                : mastOf(observed.rover(), problems), antenna);
    }

    /** At the user's coordinates, else the header's, else those of the code. */
    static Station base(Observed observed, Reduction code, Optional<Antenna> antenna, Problems problems) {
        Recording base = observed.base().orElseThrow();
        if (observed.baseXyz().filter(xyz -> !Double.isFinite(xyz.norm())).isPresent()) {
            throw new BadInputException(base.place(), "The base's coordinates are not three numbers.", CURE);
        }
        Vector middle = Standing.middle(code.fixes());
        if (Standing.moves(code.fixes())) {
            throw new BadInputException(base.place(), "This receiver moves, so it cannot be the base.",
                    "Name the aircraft's file as the rover, and a fixed station's as the base.");
        }
        Station rough = new Station(Optional.empty(), mastOf(base, problems), antenna);
        Vector own = middle.minus(rough.mastIn(LocalFrame.at(middle)));
        Site site = base.site();
        Optional<Vector> header = Optional.of(new Vector(site.get(Site.Length.X), site.get(Site.Length.Y),
                site.get(Site.Length.Z))).filter(position -> position.norm() > 0);
        Vector marker = observed.baseXyz().or(() -> header).orElse(own);
        double apart = marker.minus(own).norm();
        String matter = (observed.baseXyz().isPresent() ? "The base's coordinates are "
                : "The position in its header is ") + Decimals.fixed(apart, 1) + " m from its own code solution, "
                + words(own, 1) + ".";
        double sigma = Statistics.median(code.fixes().stream().mapToDouble(CodeFix::sigma).toArray());
        if (!(apart < Math.max(WRONG, 3 * sigma))) {
            throw new BadInputException(base.place(), matter, CURE);
        }
        if (observed.baseXyz().isEmpty()) {
            problems.warn(base.place(), "The base is taken to be " + (header.isPresent() ? "where its header says, "
                    : "at its code solution, ") + words(marker, 4) + ". If that is metres out, so is every position. "
                    + CURE);
        } else if (apart > Math.max(DOUBTFUL, 1.5 * sigma)) {
            problems.warn(base.place(), matter + " Check them.");
        }
        return new Station(Optional.of(marker), rough.mast(), antenna);
    }

    static String words(Vector xyz, int decimals) {
        return DoubleStream.of(xyz.x(), xyz.y(), xyz.z()).mapToObj(value -> Decimals.fixed(value, decimals))
                .collect(Collectors.joining(" "));
    }
}
