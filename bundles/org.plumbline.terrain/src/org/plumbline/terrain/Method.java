package org.plumbline.terrain;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.text.Spelling;

/** How the topography is summed. */
public enum Method {
    /** Blocks of cells, as large as a tolerance allows. */
    MULTI_RESOLUTION,
    /** Every cell as a tesseroid. */
    EXACT,
    /** Klingelé and others (1995), section 4. */
    LINE_OF_MASS;

    /** The one that a user has named. */
    public static Method parse(String word, Place place) {
        String known = List.of("default", "multiresolution").contains(word) ? MULTI_RESOLUTION.toString() : word;
        return Stream.of(values()).filter(method -> method.toString().equalsIgnoreCase(known)).findFirst()
                .orElseThrow(() -> new BadInputException(place, "There is no method " + Spelling.quote(word) + ".",
                        Spelling.offer(word, Stream.of(values()).map(Method::toString).toList())));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
