package org.plumbline.field.gridding;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.GridOptions;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Settings;
import org.plumbline.core.extension.StageContext;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Decimals;
import org.plumbline.grid.Altitude;
import org.plumbline.io.input.GeoidInput;
import org.plumbline.io.input.GridInput;
import org.plumbline.io.input.Input;
import org.plumbline.io.input.RequiredColumns;

/**
 * A file of ground stations or a ground grid, whichever it is, to compare lines with.
 *
 * @param options for stations, and the system also for a grid
 * @param grid what a grid does not say itself
 * @param channel that which both must have; empty for the first kind of gravity that they do
 * @param geoid a geoid's file or name, where the two have different kinds of height; empty for none
 */
public record GroundFile(Path file, ReadOptions options, GridFacts grid, String channel, String geoid) {
    /** mGal. No datum of gravity is off by as much. */
    private static final double WILD = 20;

    /**
     * What the user says of a grid.
     *
     * @param variable the variable or band to take; may be empty, as may the unit
     */
    public record GridFacts(String variable, String unit, Optional<Altitude> height) {
        /** Nothing. */
        public static final GridFacts NONE = new GridFacts("", "", Optional.empty());
    }

    /**
     * Reads it, and continues it up to the lines.
     *
     * @param progress told the part that is done, and cancels by throwing
     */
    public GroundComparison compare(Table lines, Extensions extensions, Problems problems, DoubleConsumer progress) {
        GroundComparison.Airborne airborne = new GroundComparison.Airborne(lines, channel,
                Optional.of(geoid).filter(name -> !name.isEmpty())
                        .map(name -> GeoidInput.open(Path.of(name), extensions, problems)), Place.NOWHERE);
        StageContext context = StageContext.of(Settings.defaults(new FieldGridder().declaration(), extensions),
                Place.of(file), problems).withProgress(progress);
        GroundComparison made = GridInput.recognise(file, extensions, problems)
                .map(input -> GroundComparison.of(open(input, problems), grid.height, airborne, context))
                .orElseGet(() -> GroundComparison.of(stations(extensions, problems), channel, airborne, context));
        double mean = made.lines().numbers("mean").get(made.lines().size() - 1);
        if (Math.abs(mean) > WILD) {
            String cure = Names.BOUGUER.equals(made.profiles().facts().get(GroundComparison.CHANNEL))
                    ? "Check that both have the same density, radius of terrain and gravity datum."
                    : "Over rough terrain, stations cannot be continued with its attraction in them: compare bouguer.";
            problems.warn(Place.NOWHERE, "The two differ by " + Decimals.fixed(mean, 0) + " on average. " + cure);
        }
        return made;
    }

    private Raster open(GridInput input, Problems problems) {
        if (!options.columns().isEmpty() || !options.formulas().isEmpty()) {
            throw new BadInputException(Place.of(file), "It is a grid, which has no columns.",
                    "Empty the columns and the formulas.");
        }
        return input.open(new GridOptions(GridOptions.Purpose.GRAVITY, grid.variable, grid.unit, options.crs()),
                problems);
    }

    private Table stations(Extensions extensions, Problems problems) {
        if (!grid.equals(GridFacts.NONE)) {
            throw new BadInputException(Place.of(file), "It is a table, and a grid's variable, unit or height is "
                    + "given.", Cure.of("Empty those. Give a column's unit with ",
                            Setting.column("NAME", "SOURCE:UNIT"), "."));
        }
        return RequiredColumns.requireSystem(Input.open(file, options, extensions, problems).read(options, problems),
                Place.of(file));
    }
}
