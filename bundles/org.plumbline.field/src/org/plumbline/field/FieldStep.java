package org.plumbline.field;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.ReadOptions;
import org.plumbline.core.extension.StageContext;
import org.plumbline.core.extension.SurveyStep;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.field.data.FieldData;
import org.plumbline.field.data.FieldModels;
import org.plumbline.field.data.FieldSource;
import org.plumbline.field.restore.ReferenceField;
import org.plumbline.geodesy.Earth;
import org.plumbline.geodesy.Geoid;
import org.plumbline.geodesy.harmonic.HarmonicModel;
import org.plumbline.io.input.GeoidInput;
import org.plumbline.io.input.Input;
import org.plumbline.terrain.effect.ModelFiles;
import org.plumbline.terrain.effect.TerrainChoices;
import org.plumbline.terrain.effect.TerrainStep;

/** Gives each row the value that one field, fitted to all the rows, has there. */
public final class FieldStep implements SurveyStep {
    /** The step's id, and the name of its table in a project. */
    public static final String ID = FieldSource.OWNER;
    /** The column of the data. */
    public static final Parameter<String> CHANNEL = Parameter.text("channel",
            "The column to fit. If empty, each row's disturbance, gravity or free_air.");

    /** The word for no file, where the project's other steps would lend theirs. */
    private static final String NONE = "none";

    private static final Parameter<Optional<Path>> MODEL = Parameter.file("model", "A reference model in ICGEM's .gfc "
            + "format, which is removed and restored; or none. If empty, that of the recipe's step model.");
    private static final Parameter<Integer> DEGREE = Parameter.integer("degree", 0, 0, 100_000,
            "The model's highest degree that is used; 0 takes them all.");
    private static final Parameter<List<String>> DEMS = Parameter.filesOrWords("dems", NONE::equals, "Elevation "
            + "models, whose short waves are removed and restored; or none. If empty, those of the step terrain.");
    private static final Parameter<List<String>> DRY = Parameter.filesOrWords("dry", word -> !ModelFiles.isPath(word),
            "Land below sea level that has no water, as for terrain.");
    private static final Parameter<Boolean> ELLIPSOIDAL = Parameter.flag("ellipsoidal", false,
            "Whether the elevation models' heights are above the ellipsoid.");
    private static final Parameter<OptionalDouble> DENSITY = Parameter.optionalNumber("density", new Unit("kg/m3"), 100,
            10_000, "Of the terrain; auto fits it to any ground stations, and is otherwise 2670.");
    private static final Parameter<Optional<Path>> GEOID = Parameter.file("geoid", "A geoid, to convert heights and "
            + "kinds of gravity; or none. If empty, that of the project's other steps, or else the model's.");
    private static final Parameter<FieldData.Bias> BIAS = Parameter.choice("bias", FieldData.Bias.LINE,
            "What has an unknown constant of its own.");
    private static final Parameter<Boolean> UNWEIGHTED = Parameter.flag("unweighted", false,
            "Fit without the weights from the column gravity_sigma.");

    private static final Declaration DECLARATION = Declaration.of(ID, "Field",
            "Fits one harmonic field to all the lines and stations. Each row gets its value, filtered as the row was, "
                    + "and a standard error.")
            .taking(MODEL, DEGREE, DEMS, DRY, ELLIPSOIDAL, DENSITY, GEOID, CHANNEL, BIAS, UNWEIGHTED)
            .giving(Names.DISTURBANCE_FIELD, Names.DISTURBANCE_FIELD + Names.SIGMA_ENDING)
            .defaultingTo("model", "file", MODEL, DEGREE)
            .defaultingTo(TerrainStep.ID, "dems", DEMS, DRY, ELLIPSOIDAL, DENSITY)
            .defaultingTo(TerrainStep.ID, "geoid", GEOID)
            .defaultingTo("geoid", "grid", GEOID);

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Table apply(Table lines, StageContext context) {
        return solve(List.of(source(lines, context.get(CHANNEL), context.place(), context)), context).atRows()
                .tables().getFirst();
    }

    /** A table as the step's settings take it. */
    public static FieldSource source(Table table, String channel, Place place, StageContext context) {
        return new FieldSource(table, channel, !context.get(UNWEIGHTED), place);
    }

    /** The field of some tables, with the step's settings. */
    public static FieldSolution solve(List<FieldSource> sources, StageContext context) {
        return new FieldSolution(sources, models(context), context.get(BIAS), context);
    }

    static boolean hasModel(StageContext context) {
        return given(MODEL, context).isPresent();
    }

    private static FieldModels models(StageContext context) {
        Optional<Path> geoid = given(GEOID, context);
        TerrainChoices.Models terrain = new TerrainChoices.Models(
                context.get(DEMS).stream().filter(name -> !name.equals(NONE)).map(Path::of).toList(), context.get(DRY),
                geoid.map(Path::toString).orElse(""), context.get(ELLIPSOIDAL));
        Optional<Path> model = given(MODEL, context);
        FieldModels bare = new FieldModels(model.map(file -> reference(file, context)).orElse(ReferenceField.NONE),
                geoid.map(name -> GeoidInput.open(name, context.extensions(), context)), Optional.empty(), false,
                context.get(DENSITY));
        if (terrain.dems().isEmpty()) {
            return bare;
        }
        if (model.isEmpty()) {
            return bare.with(ModelFiles.open(terrain, context.extensions(), context), terrain.ellipsoidal());
        }
        // The geoid and the sea's surface are taken at the terrain's height 0, so that must be sea level.
        Geoid seaLevel = new Geoid(model.get(), new SeaLevelGrid(bare));
        return bare.with(ModelFiles.openAboveSeaLevel(terrain, seaLevel, context.extensions(), context), false);
    }

    private static Optional<Path> given(Parameter<Optional<Path>> parameter, StageContext context) {
        return context.get(parameter).filter(file -> !file.toString().equals(NONE));
    }

    private static ReferenceField reference(Path file, StageContext context) {
        Table coefficients = Input.open(file, ReadOptions.NONE, context.extensions(), context)
                .read(ReadOptions.NONE, context);
        HarmonicModel whole = HarmonicModel.of(coefficients, Place.of(file));
        return ReferenceField.of(whole.upTo(context.get(DEGREE), context), Earth.GRS80);
    }
}
