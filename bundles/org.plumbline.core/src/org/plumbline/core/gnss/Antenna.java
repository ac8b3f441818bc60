package org.plumbline.core.gnss;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.plumbline.core.time.TimeSpan;

/**
 * An antenna's calibration.
 *
 * @param type the IGS name, with the radome in columns 17 to 20; a satellite's block
 * @param serial empty for a type's mean; a satellite's vehicle number, such as {@code G063}
 * @param satellite the name under which a satellite transmits while this holds
 * @param valid infinite at an end that is open
 * @param centres by system and band, as ANTEX writes them: {@code G01}, {@code E05}
 */
public record Antenna(String type, String serial, Optional<Satellite> satellite, TimeSpan valid,
        Map<String, PhaseCentre> centres) {
    /** Copies the map. */
    public Antenna {
        centres = Collections.unmodifiableMap(new TreeMap<>(centres));
    }
}
