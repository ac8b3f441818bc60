package org.plumbline.project.recipe;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Step;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;

/**
 * The steps that take a flight from its records to gravity, in order.
 *
 * @param place the file that it came from
 */
public record Recipe(String name, List<RecipeStep<Step>> steps, Place place) {
    /** That of a table which is taken as it is. */
    public static final Recipe NONE = new Recipe("none", List.of(), Place.NOWHERE);

    /** What {@code lines.csv} needs from the steps. */
    static final List<String> RESULTS = List.of(Names.H, Names.GRAVITY, Names.LINE, Names.DISTURBANCE);

    /** Copies the list. */
    public Recipe {
        steps = List.copyOf(steps);
    }

    /** The steps that are switched on. */
    public List<RecipeStep<Step>> enabled() {
        return steps.stream().filter(RecipeStep::enabled).toList();
    }

    /** Whether it is of reductions alone, and so starts from gravity rather than from a meter's records. */
    public boolean isPointwise() {
        return !steps.isEmpty() && steps.stream().allMatch(step -> step.declaration().isPointwise());
    }

    /** If a step ignores the lines of the metadata and the edits: the setting with which it would follow them. */
    public Optional<Setting> toFollowLoggedLines() {
        return enabled().stream().flatMap(step -> step.step().overrulesLoggedLines(step.settings())
                .map(parameter -> new Setting(step.id(), parameter.name(), parameter.defaultText())).stream())
                .findFirst();
    }

    /** The files that the steps that are on name by their paths. */
    public List<Path> files() {
        return enabled().stream().flatMap(step -> step.files().stream()).filter(Files::isRegularFile).toList();
    }

    /** This recipe with every file that it names written another way. */
    public Recipe withFiles(BiFunction<Parameter<?>, String, String> rewrite) {
        return edited(all -> all.replaceAll(step -> step.withFiles(rewrite)));
    }

    /** The tie and the meter's constants that it sets for every flight. */
    public List<FixedValue> fixedValues() {
        return enabled().stream().flatMap(FixedValue::allOf).toList();
    }

    /** This recipe with its list of steps changed. */
    public Recipe edited(Consumer<List<RecipeStep<Step>>> change) {
        List<RecipeStep<Step>> changed = new ArrayList<>(steps);
        change.accept(changed);
        return new Recipe(name, changed, place);
    }

    /** This recipe with parameters changed. Setting one on a step that is off switches the step on. */
    public Recipe with(List<Assignment> assignments) {
        return new Recipe(name, RecipeStep.assigned(steps, assignments, "The recipe " + name), place);
    }

    /** Refuses a recipe in which a step that is on lacks its plug-in. */
    public void requireInstalled() {
        enabled().forEach(RecipeStep::requireInstalled);
    }

    /** This recipe, unless its steps are in an order that cannot work or do not arrive at gravity on lines. */
    public Recipe checked() {
        requireInstalled();
        List<RecipeStep<Step>> on = enabled();
        for (int i = 0; i < on.size(); i++) {
            RecipeStep<Step> step = on.get(i);
            List<RecipeStep<Step>> before = on.subList(0, i);
            for (String channel : step.declaration().needs()) {
                if (giver(before, channel).isEmpty()) {
                    giver(on.subList(i + 1, on.size()), channel)
                            .filter(later -> !later.declaration().needs().contains(channel)).ifPresent(later -> {
                                throw new BadInputException(step.place(), step.id() + " needs " + channel + ", which "
                                        + later.id() + " gives only later.", "Move it after " + later.id() + ".");
                            });
                }
            }
            for (String channel : step.declaration().precedes()) {
                giver(before, channel).ifPresent(earlier -> {
                    throw earlier.id().equals(step.id())
                            ? new BadInputException(step.place(), step.id() + " would be applied twice.", "Remove one.")
                            : new BadInputException(step.place(), step.id() + " comes too late: " + earlier.id()
                                    + " has already given " + channel + ".", "Move it before " + earlier.id() + ".");
                });
            }
        }
        for (String channel : isPointwise() ? List.<String>of() : RESULTS) {
            if (on.stream().noneMatch(step -> step.declaration().gives().contains(channel)
                    && !step.declaration().needs().contains(channel))) {
                throw new BadInputException(place, "No step that is switched on gives " + channel + ".",
                        Cure.of("Add one: ", Setting.command("recipe standard"),
                                " prints a whole recipe to start from."));
            }
        }
        return this;
    }

    private static Optional<RecipeStep<Step>> giver(List<RecipeStep<Step>> among, String channel) {
        return among.stream().filter(step -> step.declaration().gives().contains(channel)).findFirst();
    }
}
