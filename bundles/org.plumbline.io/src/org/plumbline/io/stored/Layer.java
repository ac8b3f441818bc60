package org.plumbline.io.stored;

import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.GridOptions;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Spelling;

/**
 * One of the grids in a file: a variable, or a band.
 *
 * <p>Auxiliary coordinates, flags and alpha bands are not data. Of the other layers, gravity is the only one in a unit
 * of gravity, and heights are the only one that can be in metres. If several remain, the one with a usual name such as
 * z is taken, with a note. Otherwise the user must choose.
 *
 * @param name by which the user chooses it
 * @param auxiliary whether the file says that it only serves another, as its heights or its errors do
 */
public record Layer(String name, Unit unit, boolean auxiliary) {
    /** The names that GMT, GEBCO and PROJ give to a file's main grid. */
    private static final List<String> MAIN = List.of("z", "elevation", "topo", "geoid_undulation");

    /** The index of the layer that the user has named, or else of the one that the file leaves no doubt about. */
    public static int chosen(List<Layer> layers, GridOptions options, Place place, Problems problems) {
        List<String> names = layers.stream().map(Layer::name).toList();
        if (!options.channel().isEmpty()) {
            return named(names, options.channel(), place);
        }
        List<Layer> data = narrowed(layers, layer -> !layer.auxiliary());
        List<Layer> fit = switch (options.purpose()) {
            case GRAVITY -> narrowed(narrowed(data, layer -> layer.mayBeIn(Unit.MGAL)),
                    layer -> layer.unit().equals(Unit.MGAL));
            case HEIGHTS -> narrowed(data, layer -> layer.mayBeIn(Unit.METRE));
            case ANY, DESCRIPTION -> data;
        };
        List<Layer> main = narrowed(fit, layer -> MAIN.contains(layer.name().toLowerCase(Locale.ROOT)));
        String listed = data.stream().map(layer -> Spelling.quote(layer.name())).collect(Collectors.joining(", "));
        if (main.size() > 1 && options.purpose() != GridOptions.Purpose.DESCRIPTION) {
            throw new BadInputException(place, "It holds the grids " + listed + ", and does not tell which to use.",
                    options.purpose() == GridOptions.Purpose.HEIGHTS
                            ? Cure.of("Take one out with ", new Setting(Setting.CONVERT, "channel", "NAME"),
                            ", and name that.")
                            : Cure.of("Name one", Cure.with(Setting.of(Setting.RUN, "channel")), "."));
        }
        if (data.size() > 1) {
            problems.note(place, "Of its grids " + listed + ", this is " + Spelling.quote(main.getFirst().name())
                    + ".");
        }
        return layers.indexOf(main.getFirst());
    }

    /** By its name, in any letter case, or by its number from 1. */
    private static int named(List<String> names, String wanted, Place place) {
        Stream<IntPredicate> ways = Stream.of(i -> names.get(i).equals(wanted),
                i -> names.get(i).equalsIgnoreCase(wanted), i -> String.valueOf(i + 1).equals(wanted));
        return ways.flatMapToInt(way -> IntStream.range(0, names.size()).filter(way)).findFirst()
                .orElseThrow(() -> new BadInputException(place, "It holds no grid " + Spelling.quote(wanted) + ".",
                        Spelling.offer(wanted, names)));
    }

    /** Those that pass the test; all of them if none does. */
    private static List<Layer> narrowed(List<Layer> layers, Predicate<Layer> test) {
        List<Layer> passed = layers.stream().filter(test).toList();
        return passed.isEmpty() ? layers : passed;
    }

    private boolean mayBeIn(Unit wanted) {
        return unit.equals(wanted) || unit.equals(Unit.NONE);
    }
}
