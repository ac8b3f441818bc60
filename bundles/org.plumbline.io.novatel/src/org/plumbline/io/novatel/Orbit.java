package org.plumbline.io.novatel;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Ephemeris;
import org.plumbline.core.gnss.Ephemeris.Term;
import org.plumbline.core.gnss.Satellite;
import org.plumbline.core.time.GpsTime;

/** The Keplerian terms of one ephemeris, as they are gathered. */
final class Orbit {
    private final double[] values = new double[Term.values().length];

    Orbit set(Term term, double value) {
        values[term.ordinal()] = value;
        return this;
    }

    /** Sets terms from doubles that follow each other. */
    Orbit read(Message message, int at, Term... terms) {
        for (int i = 0; i < terms.length; i++) {
            set(terms[i], message.f64(at + Double.BYTES * i));
        }
        return this;
    }

    /**
     * The ephemeris, unless it cannot be one. Its toe and toc are put in the weeks nearest to when it was sent.
     *
     * @param week the full week in which it was sent
     * @param sent the second of that week
     */
    Optional<Ephemeris> finish(Constellation system, int prn, String message, int week, double sent, double toc) {
        double toe = values[Term.TOE.ordinal()];
        double root = values[Term.SQRT_A.ordinal()];
        double eccentricity = values[Term.E.ordinal()];
        if (!(Satellite.isNumber(prn) && Weeks.isSecond(sent) && Weeks.isSecond(toe) && Weeks.isSecond(toc)
                && root > 4000 && root < 7000 && eccentricity >= 0 && eccentricity < 1
                && DoubleStream.of(values).allMatch(value -> Math.abs(value) < 1e9))) {
            return Optional.empty();
        }
        int later = Weeks.between(toe, sent);
        set(Term.WEEK, week + later).set(Term.TRANSMISSION, sent - later * GpsTime.WEEK);
        return Optional.of(Ephemeris.of(new Satellite(system, prn), message,
                GpsTime.ofWeek(week + Weeks.between(toc, sent), toc),
                system == Constellation.GPS ? values : Arrays.copyOf(values, Term.FIT.ordinal())));
    }
}
