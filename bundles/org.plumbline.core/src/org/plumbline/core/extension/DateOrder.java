package org.plumbline.core.extension;

import java.util.Locale;

/** The order of a date's numbers, for a file whose dates do not show it. */
public enum DateOrder {
    /** 07/05/2026 is 7 May. */
    DMY,
    /** 05/07/2026 is 7 May. */
    MDY,
    /** 26/05/07 is 7 May 2026. */
    YMD;

    /** As the user writes it: {@code dmy}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
