package org.plumbline.survey.input;

import java.util.List;
import java.util.stream.Stream;
import org.plumbline.core.extension.TableReader.Role;
import org.plumbline.core.files.Input;

/**
 * The files that have been found to be one flight's.
 *
 * @param name empty while a flight that has no folder of its own has not been named
 * @param key see {@link FlightNames#key}; empty if no folder or file tells it
 */
record FoundFlight(String name, String key, FolderContents contents) {
    FoundFlight plus(List<Input> more) {
        return new FoundFlight(name, key, contents.plus(more));
    }

    FoundFlight named(String other) {
        return new FoundFlight(other, key, contents);
    }

    /** What the flight may be called in the survey's metadata: by its name, or as meta_f##.txt says. */
    List<String> names() {
        return Stream.concat(Stream.of(name), contents.with(Role.FLIGHT_LOG).stream()
                .map(log -> log.source().name().replaceAll("^meta_|\\.\\w+$", ""))).toList();
    }

    /** Whether it has the other's meter files and metadata, byte for byte. */
    boolean repeats(FoundFlight other) {
        return contents.hasAny(Role.METER) && Stream.of(Role.METER, Role.FLIGHT_LOG).allMatch(role ->
                contents.with(role).size() == other.contents.with(role).size() && contents.with(role).stream().allMatch(
                        one -> other.contents.with(role).stream().anyMatch(twin -> Strays.areSame(one, twin))));
    }
}
