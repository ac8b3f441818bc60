package org.plumbline.survey.input;

import org.plumbline.core.flight.Flag;

/** A flag with the user's decision. An accepted one is no longer found, so the project keeps all of it. */
public record Ruling(Flag flag, Decision decision) {
    /** The kind that {@code check} gives a misfit when it cannot tell whose it is. */
    private static final String UNTOLD = "disagreement";
    /** Seconds by which a tare's time may move when parameters change. */
    private static final double NEAR = 30;

    /** Whether the flag is a tare, which is taken off rather than cut out. */
    public boolean isTare() {
        return flag.kind().equals(Flag.TARE);
    }

    /**
     * Whether this settles a flag that has just been raised. A rejected flag does so for the same event, though
     * parameters may have moved its ends. An accepted one does so for what lies within its cut: anything else is a
     * fault that accepting it has left.
     */
    public boolean settles(Flag raised) {
        if (decision == Decision.ACCEPTED) {
            return !isTare() && flag.span().contains(raised.span().start().seconds())
                    && flag.span().contains(raised.span().end().seconds());
        }
        double overlap = flag.span().overlap(raised.span());
        if (isTare() || raised.kind().equals(Flag.TARE)) {
            return flag.kind().equals(raised.kind()) && overlap >= -NEAR;
        }
        return (flag.kind().equals(raised.kind()) || flag.kind().equals(UNTOLD) || raised.kind().equals(UNTOLD))
                && overlap >= Math.max(flag.span().duration(), raised.span().duration()) / 3;
    }
}
