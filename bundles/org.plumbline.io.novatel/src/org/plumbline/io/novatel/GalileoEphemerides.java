package org.plumbline.io.novatel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Ephemeris;
import org.plumbline.core.gnss.Ephemeris.Term;

/**
 * Galileo ephemerides. In RINEX their data sources stand where GPS has its codes on L2, and the group delays of E5a
 * and E5b where it has TGD and IODC. Source: RINEX 3.05, table A8.
 */
final class GalileoEphemerides {
    private static final int E1B = 1;
    private static final int E5B = 1 << 2;
    private static final int CLOCK_OF_E5B = 1 << 9;
    /** From E5a, with the clock of E5a and E1. */
    private static final int FNAV = 1 << 1 | 1 << 8;

    private GalileoEphemerides() {
    }

    /** GALINAVEPHEMERIS. Its source is 1 for E1b, 2 for E5b and 3 for both. */
    static Optional<Ephemeris> inav(Message log, int week) {
        int source = log.u8(15);
        return elements(log, 24).set(Term.IODC, log.f64(176)).set(Term.IODE, log.u16(12)).set(Term.TOE, log.i32(16))
                .set(Term.CODES, CLOCK_OF_E5B | (source & 1) * E1B | (source >> 1 & 1) * E5B)
                .set(Term.HEALTH, health(log, 8, 9) | health(log, 4, 5) << 6).set(Term.ACCURACY, accuracy(log.u8(14)))
                .finish(Constellation.GALILEO, log.i32(0), "INAV", week, log.seconds(), log.i32(20));
    }

    /** GALFNAVEPHEMERIS. */
    static Optional<Ephemeris> fnav(Message log, int week) {
        return elements(log, 20).set(Term.IODE, log.u16(8)).set(Term.TOE, log.i32(12)).set(Term.CODES, FNAV)
                .set(Term.HEALTH, health(log, 4, 5) << 3).set(Term.ACCURACY, accuracy(log.u8(10)))
                .finish(Constellation.GALILEO, log.i32(0), "FNAV", week, log.seconds(), log.i32(16));
    }

    /** OEM6's GALEPHEMERIS, which has one orbit with the clock of either message, or of both. */
    static List<Ephemeris> both(Message log, int week) {
        Orbit orbit = new Orbit().read(log, 28, Term.SQRT_A, Term.DELTA_N, Term.M0, Term.E, Term.OMEGA, Term.CUC,
                Term.CUS, Term.CRC, Term.CRS, Term.CIC, Term.CIS, Term.I0, Term.IDOT, Term.OMEGA0, Term.OMEGA_DOT)
                .set(Term.TGD, log.f64(204)).set(Term.IODE, log.i32(20)).set(Term.TOE, log.i32(24))
                .set(Term.ACCURACY, accuracy(log.u8(18)));
        List<Ephemeris> found = new ArrayList<>();
        if (log.i32(4) != 0) {
            orbit.read(log, 152, Term.AF0, Term.AF1, Term.AF2).set(Term.CODES, FNAV)
                    .set(Term.HEALTH, health(log, 13, 16) << 3)
                    .finish(Constellation.GALILEO, log.i32(0), "FNAV", week, log.seconds(), log.i32(148))
                    .ifPresent(found::add);
        }
        if (log.i32(8) != 0) {
            orbit.read(log, 180, Term.AF0, Term.AF1, Term.AF2).set(Term.CODES, CLOCK_OF_E5B | E1B | E5B)
                    .set(Term.HEALTH, health(log, 12, 15) | health(log, 14, 17) << 6).set(Term.IODC, log.f64(212))
                    .finish(Constellation.GALILEO, log.i32(0), "INAV", week, log.seconds(), log.i32(176))
                    .ifPresent(found::add);
        }
        return found;
    }

    private static Orbit elements(Message log, int at) {
        return new Orbit().read(log, at, Term.M0, Term.DELTA_N, Term.E, Term.SQRT_A, Term.I0, Term.IDOT, Term.OMEGA0,
                Term.OMEGA, Term.OMEGA_DOT, Term.CUC, Term.CUS, Term.CRC, Term.CRS, Term.CIC, Term.CIS, Term.AF0,
                Term.AF1, Term.AF2, Term.TGD);
    }

    /** One signal's three bits: the validity of its data, and above that its health. */
    private static int health(Message log, int health, int validity) {
        return (log.u8(health) & 3) << 1 | log.u8(validity) & 1;
    }

    /** Metres, or -1 if there is no prediction. Source: Galileo OS SIS ICD, the index of signal-in-space accuracy. */
    private static double accuracy(int index) {
        int centimetres = index < 50 ? index : index < 75 ? 50 + 2 * (index - 50)
                : index < 100 ? 100 + 4 * (index - 75) : 200 + 16 * (index - 100);
        return index > 125 ? -1 : centimetres / 100.0;
    }
}
