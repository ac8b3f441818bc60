package org.plumbline.core.extension;

import java.util.Locale;

/** What stands before the decimals, for a file whose numbers do not show it. The other mark groups thousands. */
public enum DecimalMark {
    /** 1,234 is over a thousand. */
    POINT,
    /** 1.234 is over a thousand. */
    COMMA;

    /** As the user writes it: {@code point}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
