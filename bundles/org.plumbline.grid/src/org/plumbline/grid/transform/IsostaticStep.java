package org.plumbline.grid.transform;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.GridStep;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.StageContext;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.limit.Limit;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Cure;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Setting;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Decimals;
import org.plumbline.core.words.Spelling;
import org.plumbline.grid.Altitude;
import org.plumbline.grid.GridDistance;
import org.plumbline.grid.LevelGrid;
import org.plumbline.grid.fourier.ChebyshevNodes;
import org.plumbline.grid.fourier.Cubic;
import org.plumbline.grid.fourier.ParkerSeries;

/** The Bouguer anomaly less the pull of the roots that bear the topography in the model of Airy. */
public final class IsostaticStep implements GridStep {
    private static final String ID = "isostatic";
    private static final String RESULT = "isostatic_residual";
    private static final String GROUND = "ground";
    private static final Unit KG_PER_M3 = new Unit("kg/m3");
    private static final double USUAL_DENSITY = 2670;
    /** The constant of gravitation, for a pull in mGal. */
    private static final double G = 6.6743e-11 * 1e5;
    /** Metres. */
    private static final double HIGHEST_GROUND = 8900;
    /** Metres: the series is too slow for a Moho that comes nearer to sea level. */
    private static final double SHALLOWEST = 2000;
    /** In mGal: how much the unknown terrain beyond the models may count without a word, and at all. */
    private static final double NOTICEABLE = 1;
    private static final double MOST_GUESSED = 20;

    private static final Parameter<List<Path>> DEM = Parameter.files("dem", "Elevation models with the sea floor, or "
            + "folders of their tiles. They should reach some hundreds of kilometres beyond the grid.");
    private static final Parameter<String> HEIGHT = Parameter.text("height",
            "The height of the grid in metres, or ground, if it does not say.");
    private static final Parameter<Double> THICKNESS = Parameter.number("thickness", Unit.METRE, 30_000, 5000, 100_000,
            "Of the crust, where the ground is at sea level.");
    private static final Parameter<OptionalDouble> DENSITY = Parameter.optionalNumber("density", KG_PER_M3, 1500, 4000,
            "Of the topography. auto is what the grid states, or else 2670.");
    private static final Parameter<Double> CONTRAST = Parameter.number("contrast", KG_PER_M3, 400, 100, 2000,
            "The density of the mantle less that of the root.");
    private static final Parameter<Double> WATER_DENSITY = Parameter.number("water_density", KG_PER_M3, 1030, 0, 1300,
            "Of the sea.");
    private static final Parameter<Boolean> ELLIPSOIDAL = Parameter.flag("ellipsoidal", false,
            "Says that the models and the Bouguer anomaly both count heights from the ellipsoid.");
    private static final Parameter<Boolean> BOUGUER = Parameter.flag("bouguer", false,
            "Says that a grid whose name does not tell is a Bouguer anomaly.");
    private static final Declaration DECLARATION = Declaration.of(ID, "Airy isostatic residual",
            "Takes the pull of the roots of the topography off a Bouguer anomaly.")
            .taking(DEM, HEIGHT, THICKNESS, DENSITY, CONTRAST, WATER_DENSITY, ELLIPSOIDAL, BOUGUER)
            .giving("isostatic_residual");

    @Override
    public Declaration declaration() {
        return DECLARATION;
    }

    @Override
    public Raster apply(Raster grid, StageContext context) {
        requireBouguer(grid, context);
        OptionalDouble height = heightOf(grid, context);
        Elevations elevations = elevations(context);
        double stated = Decimals.parse(grid.facts().getOrDefault(Names.DENSITY, "").replace(" kg/m3", ""));
        MohoRelief.Crust crust = new MohoRelief.Crust(context.get(THICKNESS),
                context.get(DENSITY).orElse(stated > 0 ? stated : USUAL_DENSITY), context.get(CONTRAST),
                context.get(WATER_DENSITY));
        MohoRelief moho = new MohoRelief(grid, elevations, crust, context);
        double shallowest = Arrays.stream(moho.depths()).filter(Double::isFinite).min()
                .orElseThrow(() -> uncovered(context));
        if (shallowest + Math.min(0, height.orElse(0)) < SHALLOWEST) {
            throw new BadInputException(context.place(), "Under the deepest sea, this crust would thin out to nothing.",
                    Cure.of("Give a greater ", setting(THICKNESS), " or ", setting(CONTRAST), "."));
        }
        double perMetre = 2 * Math.PI * G * crust.contrast();
        double[] values = withoutRoots(grid, elevations, height, roots(moho, crust, height, shallowest, context),
                perMetre, context);
        String doubt = doubt(perMetre * moho.guessed(crust.thickness() + height.orElse(0)), context);
        return new StepResult(grid, new Quantity(RESULT, Unit.MGAL)).of(values, "The pull of Airy roots is taken off "
                + (height.isPresent() ? "at " + Decimals.fixed(height.getAsDouble(), 0) + " m" : "on the ground")
                + ", by Parker's series: a crust of " + GridDistance.words(crust.thickness()) + ", with "
                + Decimals.plain(crust.density()) + " kg/m3 for the topography, " + Decimals.plain(crust.waterDensity())
                + " for the sea and a contrast of " + Decimals.plain(crust.contrast()) + " at the Moho." + doubt);
    }

    private static Setting setting(Parameter<?> parameter) {
        return Setting.of(ID, parameter.name());
    }

    private static void requireBouguer(Raster grid, StageContext context) {
        if (grid.system().isEmpty()) {
            throw LevelGrid.withoutSystem(context);
        }
        Limit.requireReadableWhole(grid.lattice(), context.place());
        Quantity quantity = Quantity.of(grid);
        if (quantity.unit().equals(Unit.NONE)) {
            throw LevelGrid.withoutUnit("the pull of the roots is in mGal", context);
        }
        String name = quantity.name().toLowerCase(Locale.ROOT).replaceAll("[- ]", "_");
        boolean bouguer = name.contains(Names.BOUGUER);
        boolean other = Names.GRAVITIES.contains(name) || name.matches(".*(free_air|disturbance|topo_effect).*");
        if (!quantity.unit().equals(Unit.MGAL) || quantity.isDerived() || name.contains(ID) || other && !bouguer) {
            throw new BadInputException(context.place(), "The grid is of " + quantity.name() + " in " + quantity.unit()
                    + ", and roots are taken off a whole Bouguer anomaly.", Cure.of("Grid the column bouguer, which ",
                    Setting.command("terrain"), " gives, and apply this step first."));
        }
        if (!bouguer && !context.get(BOUGUER)) {
            throw new BadInputException(context.place(), "The grid does not say that it is a Bouguer anomaly.",
                    Cure.of("If it is one, give ", setting(BOUGUER).to("true"), "."));
        }
    }

    /** Empty for the ground. The geoid is too low to matter against the depth of the Moho. */
    private static OptionalDouble heightOf(Raster grid, StageContext context) {
        String given = context.get(HEIGHT).strip();
        if (given.equalsIgnoreCase(GROUND)) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(Optional.of(given).filter(text -> !text.isEmpty())
                .map(text -> Altitude.parse(text, Place.of(setting(HEIGHT)))).or(() -> Altitude.of(grid))
                .orElseThrow(() -> new BadInputException(context.place(),
                "The grid does not state its height, on which "
                        + "the pull of the roots depends.", Cure.of("Give ", setting(HEIGHT).to(GROUND),
                        " for stations and ships, or the height of the flights in metres."))).metres());
    }

    private static Elevations elevations(StageContext context) {
        if (context.get(DEM).isEmpty()) {
            throw new BadInputException(context.place(), "No elevation model is named for the roots.",
                    Cure.of("Give one with ", setting(DEM).to("FILE"), "."));
        }
        return new Elevations(context.get(DEM), context.get(ELLIPSOIDAL), setting(ELLIPSOIDAL), context);
    }

    private static BadInputException uncovered(StageContext context) {
        return new BadInputException(context.place(), "No elevation model covers the grid.",
                Cure.of("Give one that does with ", setting(DEM), "."));
    }

    /** The pull of the roots, as metres of slab. */
    private interface Roots {
        double at(double lat, double lon, double height);
    }

    /** On the ground, each place is interpolated among a few levels. */
    private static Roots roots(MohoRelief moho, MohoRelief.Crust crust, OptionalDouble height, double shallowest,
            StageContext context) {
        int columns = moho.lattice().columns();
        ParkerSeries series = new ParkerSeries(moho.depths(), columns, moho.lattice().dx(),
                () -> context.progress(0.5));
        ChebyshevNodes levels = ChebyshevNodes.over(DoubleStream.of(height.orElse(0),
                height.orElse(HIGHEST_GROUND)).map(metres -> Math.log(shallowest + metres)),
                ChebyshevNodes.EXPONENTIAL);
        double[][] slabs = Arrays.stream(levels.nodes())
                .mapToObj(level -> series.slab(crust.thickness(), Math.exp(level) - shallowest))
                .toArray(double[][]::new);
        return (lat, lon, metres) -> {
            double[] at = moho.locate(lat, lon);
            double level = Math.log(shallowest + metres);
            return IntStream.range(0, slabs.length)
                    .mapToDouble(k -> levels.weight(k, level) * Cubic.at(slabs[k], columns, at[0], at[1])).sum();
        };
    }

    /** A root is lighter than the mantle, so taking it off raises the anomaly. */
    private static double[] withoutRoots(Raster grid, Elevations elevations, OptionalDouble height, Roots roots,
            double perMetre, StageContext context) {
        Lattice lattice = grid.lattice();
        double[] values = grid.read(0, 0, lattice.columns(), lattice.rows());
        long known = Arrays.stream(values).filter(Double::isFinite).count();
        for (int row = 0; row < lattice.rows(); row++) {
            context.progress(0.5 + 0.5 * row / lattice.rows());
            for (int column = 0; column < lattice.columns(); column++) {
                double[] place = grid.system().orElseThrow().toGeographic(lattice.x(column), lattice.y(row));
                double ground = Math.max(0, elevations.at(place[0], place[1]));
                values[row * lattice.columns() + column] += Double.isNaN(ground) ? Double.NaN
                        : perMetre * roots.at(place[0], place[1], height.orElse(ground));
            }
        }
        long left = Arrays.stream(values).filter(Double::isFinite).count();
        if (left == 0) {
            throw uncovered(context);
        }
        if (left < known) {
            context.warn(context.place(), "No elevation model covers " + Spelling.count(known - left, "cell")
                    + " of the grid, and the residual is empty there.");
        }
        return values;
    }

    /** A sentence for the method, if the terrain beyond the models counts. */
    private static String doubt(double guessed, StageContext context) {
        if (guessed < NOTICEABLE) {
            return "";
        }
        String matter = "The terrain beyond the elevation models is taken to be like that at their rim, which may be "
                + "wrong by " + GridDistance.figures(guessed, 2)
                + " mGal at the middle of the grid, and more at its edges.";
        Cure cure = Cure.of("Add a wider model, which may be coarse, to ", setting(DEM), ".");
        if (guessed > MOST_GUESSED) {
            throw new BadInputException(context.place(), matter, cure);
        }
        context.warn(context.place(), matter + " Add a wider model, which may be coarse.");
        return " " + matter;
    }
}
