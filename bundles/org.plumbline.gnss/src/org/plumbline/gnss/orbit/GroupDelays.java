package org.plumbline.gnss.orbit;

import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Ephemeris;
import org.plumbline.core.gnss.Ephemeris.Term;

/**
 * The seconds by which a satellite's codes leave later than its broadcast clock says. That clock is for the
 * ionosphere-free combination of one pair of signals: L1 with L2, E1 with E5a in F/NAV, and E1 with E5b in I/NAV. A
 * pair's broadcast delay is (t₁ − t₂) / (1 − γ), for the delays t of its two codes and γ = (f₁/f₂)². So the first code
 * is late by the broadcast delay of the clock's pair, and a second by (γ − 1) times that of its own pair more.
 * Sources: IS-GPS-200, 20.3.3.3.3.2, and the Galileo OS SIS ICD, 5.1.5.
 *
 * @param first of the code on L1 or E1
 * @param usual TGD or BGD(E1, E5a). It also stands in for the bands whose delay is not broadcast
 * @param e5b BGD(E1, E5b)
 */
public record GroupDelays(double first, double usual, double e5b) {
    /** Precise products give none. */
    static final GroupDelays NONE = new GroupDelays(0, 0, 0);
    private static final int E5B = 7;
    /** The bits of RINEX's data sources that name the pair that Galileo's clock is for. */
    private static final int CLOCK_OF_E5A = 1 << 8;
    private static final int CLOCK_OF_E5B = 1 << 9;

    /** Galileo's records have BGD(E1, E5a) where GPS's have TGD, and BGD(E1, E5b), which F/NAV lacks, for IODC. */
    static GroupDelays of(Ephemeris terms) {
        double usual = Double.isNaN(terms.get(Term.TGD)) ? 0 : terms.get(Term.TGD);
        boolean hasE5b = terms.satellite().system() == Constellation.GALILEO && terms.message().equals("INAV")
                && !Double.isNaN(terms.get(Term.IODC));
        if (!hasE5b) {
            return new GroupDelays(usual, usual, usual);
        }
        double e5b = terms.get(Term.IODC);
        boolean clockOfE5a = ((int) terms.get(Term.CODES) & (CLOCK_OF_E5A | CLOCK_OF_E5B)) == CLOCK_OF_E5A;
        return new GroupDelays(clockOfE5a ? usual : e5b, usual, e5b);
    }

    /**
     * That of the code on a band.
     *
     * @param band RINEX's digit
     * @param dispersion its γ
     */
    public double seconds(int band, double dispersion) {
        return first + (dispersion - 1) * (band == E5B ? e5b : usual);
    }

    /** So far from these towards the others. */
    GroupDelays towards(GroupDelays other, double share) {
        return new GroupDelays(first + share * (other.first - first), usual + share * (other.usual - usual),
                e5b + share * (other.e5b - e5b));
    }
}
