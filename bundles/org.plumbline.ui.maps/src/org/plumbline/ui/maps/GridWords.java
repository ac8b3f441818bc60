package org.plumbline.ui.maps;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.words.Labels;
import org.plumbline.crossover.Choices;
import org.plumbline.crossover.CrossoverStep;
import org.plumbline.field.QuantityGridder;
import org.plumbline.grid.Altitude;
import org.plumbline.grid.GridDistance;
import org.plumbline.grid.GridFacts;
import org.plumbline.project.recipe.GridRecipe;
import org.plumbline.ui.ResultTable;
import org.plumbline.ui.SettingsFields;

/** A grid as the Grid view words it: its title, the table of its figures, and its method. */
final class GridWords {
    private GridWords() {
    }

    /** What a grid holds, and its name if that says something else. */
    static String title(GridRecipe grid) {
        String channel = grid.channel().isEmpty() ? "Gravity" : Labels.column(grid.channel());
        String held = grid.method().id().equals(QuantityGridder.ID)
                ? Labels.choice("quantity", grid.method().settings().text(QuantityGridder.QUANTITY)) : channel;
        String words = Stream.concat(Stream.of(held), grid.derivations().stream().map(Declaration::label))
                .collect(Collectors.joining(" ▸ "));
        boolean named = !grid.name().isEmpty() && !Labels.column(grid.name()).equals(words);
        return named ? words + " (" + grid.name() + ")" : words;
    }

    /** The figures that a grid states. Its steps drop those that were about the values before them. */
    static List<ResultTable.Row> rows(Raster grid, Extensions extensions) {
        Lattice lattice = grid.lattice();
        List<ResultTable.Row> rows = new ArrayList<>();
        Optional.ofNullable(grid.facts().get(GridFacts.GRIDDER)).map(SettingsFields.labels(extensions.gridders()))
                .ifPresent(gridder -> rows.add(new ResultTable.Row("Gridder", gridder)));
        String cell = grid.system().filter(system -> system == CoordinateSystem.GEOGRAPHIC).isPresent()
                ? GridDistance.figures(lattice.dy(), 3) + "°" : GridDistance.words(lattice.dy());
        rows.add(new ResultTable.Row("Cells", lattice.columns() + " × " + lattice.rows() + ", of " + cell));
        grid.system().ifPresent(system -> rows.add(new ResultTable.Row("System", system.name())));
        Altitude.of(grid).ifPresent(altitude -> rows.add(new ResultTable.Row("Height", altitude.toString())));
        figure(grid, GridFacts.SPACING)
                .ifPresent(metres -> rows.add(new ResultTable.Row("Data spacing", GridDistance.words(metres))));
        figure(grid, GridFacts.MISFIT).ifPresent(rms -> rows.add(new ResultTable.Row("Misfit", amount(rms, grid),
                "RMS at the data themselves. It is no measure of accuracy.")));
        figure(grid, GridFacts.CROSS_VALIDATED_ERROR).ifPresent(rms -> rows.add(new ResultTable.Row("Error",
                amount(rms, grid), "RMS, cross-validated: each line or station is left out in turn.")));
        return rows;
    }

    /** How the final lines are levelled, and which are excluded. */
    static List<ResultTable.Row> rows(Table lines) {
        String level = lines.facts().getOrDefault(CrossoverStep.LEVELLING, Choices.Level.NONE.toString());
        return Stream.concat(Stream.of(new ResultTable.Row("Levelling", Labels.choice("level", level))),
                Stream.ofNullable(lines.facts().get(CrossoverStep.EXCLUDED_LINES))
                        .map(names -> new ResultTable.Row("Excluded", names))).toList();
    }

    private static Optional<Double> figure(Raster grid, String fact) {
        return Optional.of(GridFacts.number(grid, fact)).filter(Double::isFinite);
    }

    private static String amount(double value, Raster grid) {
        return (GridDistance.figures(value, 3) + " " + grid.unit().symbol()).strip();
    }

    /**
     * A statement of method, a sentence to a line. It is written for files, and so names columns as they do. Here they
     * have their labels.
     */
    static String method(String statement, Table lines) {
        String words = statement;
        for (String column : lines.names()) {
            // A column such as gravity or line is also a plain word.
            if (column.contains("_") || column.equals(Names.BOUGUER)) {
                words = words.replaceAll("\\b" + Pattern.quote(column) + "\\b",
                        Matcher.quoteReplacement("“" + Labels.column(column) + "”"));
            }
        }
        return words.replaceAll("(?<=\\.) (?=\\p{Lu})", "\n");
    }
}
