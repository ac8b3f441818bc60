package org.plumbline.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.Settings;
import org.plumbline.core.extension.SurveyStep;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Channel;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.TextChannel;
import org.plumbline.core.words.Decimals;
import org.plumbline.field.FieldGrid;
import org.plumbline.field.FieldQuantity;
import org.plumbline.field.FieldSolution;
import org.plumbline.field.FieldStatement;
import org.plumbline.field.FieldStep;
import org.plumbline.field.data.FieldSource;
import org.plumbline.io.files.Locations;
import org.plumbline.io.input.ColumnMappings;
import org.plumbline.io.input.ComputedColumns;
import org.plumbline.io.input.Input;
import org.plumbline.io.input.RequiredColumns;
import org.plumbline.io.input.ResultFacts;
import org.plumbline.project.file.ProjectFile;
import org.plumbline.project.folder.CurrentResults;
import org.plumbline.project.model.Project;
import org.plumbline.project.pipeline.Stage;
import org.plumbline.project.recipe.Recipe;
import org.plumbline.project.recipe.RecipeStep;
import org.plumbline.project.recipe.SurveySteps;
import org.plumbline.project.saved.ResultFiles;
import org.plumbline.signal.filtering.FilterRecord;
import org.plumbline.survey.input.PointChecks;

/** The projects, tables and points of {@code plumbline field}. The columns that the user names are spread over them. */
final class FieldInputs {
    private final List<GivenLines> given;
    /** Each one's lines after its other survey steps. */
    private final List<Stage<Table>> lines;
    private final Optional<Table> points;
    private final boolean changed;
    private final Extensions extensions;
    private final Console console;

    FieldInputs(List<Path> named, Optional<Path> at, ReadOptions options, FilterFlags filters, Extensions extensions,
            Console console) {
        this.extensions = extensions;
        this.console = console;
        refuseRepeats(named);
        // The reader and the formulas are the data's alone.
        points = at.map(file -> RequiredColumns.requireSystem(Input.open(file, ReadOptions.NONE, extensions, console)
                .readWithAnyColumns(options.withFormulas(List.of()), console), Place.of(file)));
        boolean alone = named.size() == 1 && at.isEmpty();
        given = named.stream().map(path -> GivenLines.of(path, options, alone, extensions, console)).toList();
        lines = given.stream().map(one -> one.after(one.project().surveySteps().without(FieldStep.ID))
                .changed(List.of("as filtered"), table -> filtered(checked(table, one, options), one, filters)))
                .toList();
        List<Table> tables = Stream.concat(lines.stream().map(Stage::value), points.stream()).toList();
        ComputedColumns.requireAll(options.formulas(), tables, Place.of(named.getFirst()));
        ColumnMappings.requireAll(options.columns(), tables, Place.of(named.getFirst()));
        changed = filters.isGiven() || given.getFirst().changesColumns();
    }

    /** The same rows twice would seem to confirm each other. */
    private static void refuseRepeats(List<Path> named) {
        Set<Path> seen = new HashSet<>();
        for (Path path : named) {
            Path rows = CurrentResults.projectAt(path).map(file -> file.resolveSibling(ResultFiles.FINAL)).orElse(path);
            if (!seen.add(Locations.real(rows))) {
                throw new BadInputException(Place.of(path), "These data are named twice.", "Name them once.");
            }
        }
    }

    private static boolean isProject(GivenLines one) {
        return one.project().recipe() != Recipe.NONE;
    }

    /** A project has checked its gravity already. */
    private Table checked(Table table, GivenLines one, ReadOptions options) {
        boolean checkable = table.has(Names.GRAVITY, Names.LAT) && (table.has(Names.H) || table.has(Names.H_ORTHO));
        return isProject(one) || !checkable || table.has(Names.DISTURBANCE) ? table
                : new PointChecks(table, options, Place.of(one.file()), console).checked();
    }

    /** The options say what filtered those lines that have no record of it, or else all of them. */
    private Table filtered(Table table, GivenLines one, FilterFlags filters) {
        boolean unrecordedLines = FilterRecord.ids(table).isEmpty() && table.has(Names.LINE);
        if (!filters.isGiven() || given.size() > 1 && !unrecordedLines) {
            return table;
        }
        return filters.stamped(table, Optional.of(one.project()).filter(_ -> isProject(one)), one.file(), extensions,
                console);
    }

    /** The first project's own step with whatever is typed, and then with the models that the projects have. */
    RecipeStep<SurveyStep> step(StepOptions options, Optional<String> channel) {
        RecipeStep<SurveyStep> stored = given.stream().flatMap(one -> one.project().surveySteps().find(FieldStep.ID)
                .stream()).findFirst().orElseGet(() -> SurveySteps.NONE.orDefault(FieldStep.ID, extensions));
        Settings settings = options.over(stored.settings());
        Optional<String> column = channel.filter(this::namesColumn);
        if (column.isPresent()) {
            settings = settings.with(FieldStep.CHANNEL.name(), column.get(), new Place("--channel", 0));
        }
        RecipeStep<SurveyStep> step = stored.withSettings(settings).switched(true);
        for (GivenLines one : given) {
            step = one.project().completed(step);
        }
        return step;
    }

    /** Whether a channel is to be fitted, and is not only the quantity that is wanted. */
    private boolean namesColumn(String channel) {
        return FieldQuantity.named(channel).map(quantity -> quantity.isGravity()
                && channel.equalsIgnoreCase(quantity.toString()) && anyHas(channel)).orElse(true);
    }

    private boolean anyHas(String channel) {
        return lines.stream().anyMatch(stage -> FieldSource.columnOf(stage.value(), channel).isPresent());
    }

    /** Fits the field, and takes something from it. */
    <T> T solved(RecipeStep<SurveyStep> step, Function<FieldSolution, T> look) {
        return solved(step, Optional.empty(), look);
    }

    /** The same for one quantity, which is refused before the fit if the settings cannot give it. */
    <T> T solved(RecipeStep<SurveyStep> step, Optional<FieldQuantity> wanted, Function<FieldSolution, T> look) {
        return given.getFirst().inspect(lines.getFirst(), step, (_, context) -> {
            wanted.ifPresent(quantity -> FieldGrid.requireModel(quantity, context));
            String channel = context.get(FieldStep.CHANNEL);
            boolean spread = anyHas(channel);
            List<FieldSource> sources = IntStream.range(0, given.size()).mapToObj(i -> {
                Table table = lines.get(i).value();
                boolean lacks = spread && FieldSource.columnOf(table, channel).isEmpty();
                return FieldStep.source(table, lacks ? "" : channel, Place.of(given.get(i).file()), context);
            }).toList();
            return look.apply(FieldStep.solve(sources, context));
        });
    }

    /** Says what was found. */
    void tell(FieldStatement statement) {
        statement.sentences().forEach(console::result);
        console.figure("field", statement.figures());
    }

    /** All the rows with the field at each. A project that has this very step has them already. */
    Table atRows(RecipeStep<SurveyStep> step) {
        Project project = given.getFirst().project();
        boolean same = project.surveySteps().enabled().stream().map(project::completed).anyMatch(step::doesAs);
        // The figures for a script are not saved with the lines.
        boolean serves = same && given.size() == 1 && !changed && !console.printsJson();
        Optional<Table> saved = Optional.of(given.getFirst()).filter(_ -> serves)
                .map(one -> one.finalLines().value()).filter(table -> table.has(Names.DISTURBANCE_FIELD));
        saved.ifPresent(table -> console.result(table.facts().getOrDefault(ResultFacts.FIELD_METHOD, "")));
        return saved.orElseGet(() -> solved(step, solution -> {
            FieldSolution.AtRows found = solution.atRows();
            Table rows = joined(found.tables());
            tell(found.statement());
            return rows;
        }));
    }

    /** The points of {@code --at}, or else the places of all the rows. Their values are not those of another height. */
    Table points() {
        List<String> kept = List.of(Names.LINE, Names.FLIGHT, Names.STATION, Names.TIME, Names.TIME_OF_DAY, Names.LAT,
                Names.LON, Names.EASTING, Names.NORTHING);
        return points.orElseGet(() -> joined(lines.stream().map(stage -> stage.value().only(kept)).toList()));
    }

    /** Several tables gain a column that tells them apart. A column that is text in one is text in all. */
    private Table joined(List<Table> tables) {
        if (tables.size() == 1) {
            return tables.getFirst();
        }
        Set<String> texts = tables.stream().flatMap(table -> table.channels().stream())
                .filter(TextChannel.class::isInstance).map(Channel::name).collect(Collectors.toSet());
        String source = tables.stream().anyMatch(table -> table.has("source")) ? "field_source" : "source";
        Table all = ResultFacts.joined(IntStream.range(0, tables.size()).mapToObj(i -> tables.get(i)
                .withChannels(tables.get(i).channels().stream()
                        .map(channel -> texts.contains(channel.name()) ? asText(channel) : channel).toList())
                .with(TextChannel.of(source, Collections.nCopies(tables.get(i).size(), nameOf(given.get(i))))))
                .toList());
        String method = all.facts().getOrDefault(ResultFacts.FIELD_METHOD, "");
        return method.isEmpty() || all.facts().containsKey(Names.METHOD) ? all : all.withFact(Names.METHOD, method);
    }

    private static Channel asText(Channel channel) {
        return channel instanceof NumberChannel numbers ? TextChannel.of(channel.name(), numbers.stream()
                .mapToObj(value -> Double.isNaN(value) ? "" : Decimals.plain(value)).toList()) : channel;
    }

    /** A project is called by its folder. */
    private static String nameOf(GivenLines one) {
        return isProject(one) ? String.valueOf(Locations.real(ProjectFile.folderOf(one.file())).getFileName())
                : one.sourceName();
    }

    /** What the results call the data. */
    String names() {
        return given.stream().map(FieldInputs::nameOf).collect(Collectors.joining(", "));
    }
}
