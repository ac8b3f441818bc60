package org.plumbline.core.contract;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Settings;
import org.plumbline.core.extension.Step;
import org.plumbline.core.extension.StepContext;
import org.plumbline.core.flight.Flight;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;

/** What every {@link Step} must do. */
public final class StepContract {
    private StepContract() {
    }

    /**
     * Checks that a step leaves its input alone; gives the channels that it declares, in their usual units; changes no
     * other, unless it changes the rows; keeps no state; and survives a gap, missing values and a single row.
     *
     * @param step which
     * @param settings its settings, as {@link Bench#settings} gives them
     * @param flight one that has all that the step needs, such as {@link Bench#flight()}
     */
    public static void check(Step step, Settings settings, Flight flight) {
        Rules rules = new Rules(step);
        Declaration declared = step.declaration();
        Table samples = flight.samples();
        declared.needs().forEach(name -> rules.require(samples.has(name), "needs " + name + ", which the flight of "
                + "this test lacks. Add it with withSamples."));
        Map<String, List<Object>> before = Rules.content(samples);
        StepContext context = new StepContext(settings, _ -> { });
        Table after = step.apply(flight, context).samples();
        rules.require(context.reasonLeftOut().isEmpty(), "does nothing for the flight of this test: "
                + context.reasonLeftOut().orElse("") + ".");
        rules.require(before.equals(Rules.content(flight.samples())), "changes the flight that it is given.");
        declared.gives().forEach(name -> rules.require(after.has(name), "declares " + name
                + ", and does not give it."));
        rules.requireUsualUnits(after);
        rules.require(!declared.isPointwise() || after.size() <= samples.size(), "is pointwise, but adds rows.");
        if (after.size() == samples.size()) {
            before.forEach((name, content) -> rules.require(declared.gives().contains(name)
                    || after.has(name) && Rules.content(after.channel(name)).equals(content),
                    "changes or drops " + name + ", which its declaration does not give."));
        }
        Function<Table, Table> run = table -> step.apply(flight.withSamples(table), new StepContext(settings, _ -> { }))
                .samples();
        int size = samples.size();
        IntPredicate kept = row -> row < 0.4 * size || row >= 0.5 * size;
        rules.unlessRefused("a flight with a gap", () -> run.apply(samples.where(kept)))
                .ifPresent(rules::requireUsualUnits);
        rules.unlessRefused("a flight with missing values", () -> run.apply(missing(samples, kept)))
                .ifPresent(rules::requireUsualUnits);
        rules.unlessRefused("a flight of one row", () -> run.apply(samples.where(row -> row == 0)));
        rules.requireNoState(Rules.content(after), () -> Rules.content(run.apply(samples)));
    }

    private static Table missing(Table samples, IntPredicate kept) {
        return samples.withChannels(samples.channels().stream().map(channel -> channel instanceof NumberChannel numbers
                && !numbers.name().equals(Names.TIME) ? NumberChannel.of(numbers.name(), numbers.unit(), numbers.size(),
                        row -> kept.test(row) ? numbers.get(row) : Double.NaN) : channel).toList());
    }
}
