package org.plumbline.survey.input;

import java.util.Locale;

/** What the user has made of a flag. */
public enum Decision {
    OPEN, ACCEPTED, REJECTED;

    /** As it is written in files. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
