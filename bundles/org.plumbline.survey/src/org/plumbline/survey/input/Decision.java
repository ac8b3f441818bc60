package org.plumbline.survey.input;

import java.util.Locale;

/** What the user has made of a flag. */
public enum Decision {
    /** Nothing yet, and no step has done anything about it. */
    OPEN,
    /** Nothing yet, and the step's own remedy is in force. */
    APPLIED,
    ACCEPTED,
    REJECTED;

    /** As it is written in files. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
