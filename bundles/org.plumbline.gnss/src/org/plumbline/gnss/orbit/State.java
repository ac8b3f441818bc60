package org.plumbline.gnss.orbit;

import org.plumbline.geodesy.Vector;

/**
 * A satellite at one moment.
 *
 * @param position Earth-fixed metres: of its antenna from an ephemeris, of its centre of mass from a precise orbit
 * @param clock the seconds by which it is ahead for the ionosphere-free signal, with relativity's periodic term
 * @param groupDelays what to take off the clock for each code by itself
 */
public record State(Vector position, double clock, GroupDelays groupDelays) {
    /** So far from this towards the other. */
    State towards(State other, double share) {
        return new State(position.plus(share, other.position.minus(position)), clock + share * (other.clock - clock),
                groupDelays.towards(other.groupDelays, share));
    }
}
