package org.plumbline.core.problem;

/** Something that the user should know. The message is whole sentences: what is the matter, then the cure. */
public record Problem(Severity severity, Place place, String message) {
    /** How much a problem matters. */
    public enum Severity {
        /** A choice that was made for the user. */
        NOTE,
        /** There are results, but they may be wrong or incomplete. */
        WARNING,
        /** There are no results. */
        ERROR
    }

    @Override
    public String toString() {
        return place.prefix(message);
    }
}
