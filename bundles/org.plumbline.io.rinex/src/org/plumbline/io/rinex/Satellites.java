package org.plumbline.io.rinex;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.gnss.Constellation;
import org.plumbline.core.gnss.Satellite;

/** Satellites by {@link Satellite#index()}, so that none is made for each line of a file. */
final class Satellites {
    /** The index of a name that is well formed, but of no known system or with the number 0. */
    static final int UNKNOWN = -1;

    private static final String LETTERS = Stream.of(Constellation.values())
            .map(system -> String.valueOf(system.letter())).collect(Collectors.joining());
    private static final List<Satellite> ALL = Stream.of(Constellation.values())
            .flatMap(system -> IntStream.range(0, 100).mapToObj(number -> new Satellite(system, Math.max(number, 1))))
            .toList();

    private Satellites() {
    }

    static int index(char letter, int number) {
        int system = LETTERS.indexOf(letter);
        return system < 0 || !Satellite.isNumber(number) ? UNKNOWN : 100 * system + number;
    }

    static Satellite at(int index) {
        return ALL.get(index);
    }
}
