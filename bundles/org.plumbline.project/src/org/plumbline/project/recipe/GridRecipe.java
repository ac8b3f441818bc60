package org.plumbline.project.recipe;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.GridStep;
import org.plumbline.core.extension.Gridder;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Names;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.io.input.Reprojection;

/**
 * How one of a project's grids is made from its final lines.
 *
 * @param name that of its file, without the ending; empty to take the channel's, and what its steps make of that
 * @param channel empty for the first kind of gravity that the lines have
 * @param method switched off, it leaves the grid unmade
 * @param outputCrs the system of its cells; empty for the project's, or else that of the lines' eastings
 * @param style that of its map, on which no stage depends
 */
public record GridRecipe(String name, String channel, RecipeStep<Gridder> method, List<RecipeStep<GridStep>> steps,
        Optional<Reprojection> outputCrs, MapStyle style) {
    /** What a project's file and its settings call a grid. */
    public static final String KEY = "grid";

    private static final String NAME = "name";
    private static final String CHANNEL = "channel";
    private static final String METHOD = "method";

    /** Copies the list. */
    public GridRecipe {
        steps = List.copyOf(steps);
    }

    /** A grid with no system of its own. */
    public GridRecipe(String name, String channel, RecipeStep<Gridder> method, List<RecipeStep<GridStep>> steps) {
        this(name, channel, method, steps, Optional.empty(), MapStyle.DEFAULT);
    }

    /** The grid that is made where the user has chosen nothing. */
    public static GridRecipe automatic(Extensions extensions) {
        return new GridRecipe("", "", StepKind.GRIDDER.of(Parameter.AUTO, extensions, Place.NOWHERE), List.of());
    }

    /** The name of its file, without the ending. It is safe on every file system. */
    public String fileName() {
        String given = !name.isEmpty() ? name
                : Stream.concat(Stream.of(channel.isEmpty() ? KEY : channel), derivations().stream()
                        .map(step -> step.gives().getFirst())).collect(Collectors.joining("_"));
        return given.replaceAll("[^\\p{L}\\p{N}_-]", "_");
    }

    /** The steps that are switched on and make another quantity, such as a derivative. */
    public List<Declaration> derivations() {
        return steps.stream().filter(RecipeStep::enabled).map(RecipeStep::declaration)
                .filter(step -> !step.gives().isEmpty()).toList();
    }

    /** This grid with other steps. */
    public GridRecipe withSteps(List<RecipeStep<GridStep>> changed) {
        return new GridRecipe(name, channel, method, changed, outputCrs, style);
    }

    /** This grid with another gridder, or with other settings of its own. */
    public GridRecipe withMethod(RecipeStep<Gridder> changed) {
        return new GridRecipe(name, channel, changed, steps, outputCrs, style);
    }

    /** This grid with another style of map. */
    public GridRecipe withStyle(MapStyle changed) {
        return new GridRecipe(name, channel, method, steps, outputCrs, changed);
    }

    /**
     * This grid with its name, channel, system, method or the method's parameters changed. The method is chosen first.
     */
    public GridRecipe with(List<Assignment> assignments, Extensions extensions) {
        GridRecipe changed = this;
        List<Assignment> ofMethod = new ArrayList<>();
        for (Assignment assignment : assignments) {
            switch (assignment.parameter()) {
                case NAME -> changed = new GridRecipe(assignment.value(), changed.channel, changed.method, steps,
                        changed.outputCrs, style);
                case CHANNEL -> changed = new GridRecipe(changed.name, assignment.value(), changed.method, steps,
                        changed.outputCrs, style);
                case Names.OUTPUT_CRS -> changed = new GridRecipe(changed.name, changed.channel, changed.method, steps,
                        Optional.of(assignment.value()).filter(code -> !code.isEmpty())
                                .map(code -> Reprojection.parse(code, assignment.place())), style);
                case METHOD -> changed = changed.withMethod(replaced(assignment, extensions));
                default -> ofMethod.add(assignment);
            }
        }
        return changed.withMethod(changed.method.switched(true).with(ofMethod));
    }

    /** The other gridder keeps those settings that it has too, such as the size of a cell. */
    private RecipeStep<Gridder> replaced(Assignment choice, Extensions extensions) {
        RecipeStep<Gridder> other = StepKind.GRIDDER.of(choice.value().toLowerCase(Locale.ROOT), extensions,
                choice.place());
        return other.with(other.settings().parameters().stream().filter(method.settings().parameters()::contains)
                .map(shared -> new Assignment(KEY, shared.name(), method.settings().text(shared), choice.place()))
                .toList());
    }
}
