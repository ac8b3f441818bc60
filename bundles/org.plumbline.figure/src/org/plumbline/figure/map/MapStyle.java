package org.plumbline.figure.map;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.plumbline.core.extension.Declaration;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.extension.Parameter;
import org.plumbline.core.extension.Settings;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.table.Unit;

/**
 * How a map looks, and the size of its figure. The keys in a project, the command's options and the workbench's form
 * all derive from {@link #DECLARATION}.
 */
public record MapStyle(Settings settings) {
    /** The scales of colour. */
    public enum Colours { AUTO, VIRIDIS, MAGMA, RAINBOW, DIVERGING, RELIEF, GREY }

    /** What the frame is marked in. */
    public enum Axes { GEOGRAPHIC, PROJECTED }

    /** Whether a layer is drawn, where that can be left to the map. */
    public enum Visibility { AUTO, SHOW, HIDE }

    public static final Parameter<String> TITLE = Parameter.text("title", "The text above the map.");
    public static final Parameter<Colours> PALETTE = Parameter.choice("palette", Colours.AUTO,
            "The colours. Diverging ones are centred on zero, and relief changes from sea to land there.");
    public static final Parameter<OptionalDouble> MINIMUM = Parameter.optionalNumber("minimum", Unit.NONE, -1e9, 1e9,
            "The value at the low end of the colours.");
    public static final Parameter<OptionalDouble> MAXIMUM = Parameter.optionalNumber("maximum", Unit.NONE, -1e9, 1e9,
            "The value at the high end of the colours.");
    public static final Parameter<Boolean> EQUALISE = Parameter.flag("equalise", false,
            "Give each colour an equal area, by histogram equalisation.");
    public static final Parameter<Boolean> SHADING = Parameter.flag("shading", true,
            "Shade a grid as relief under a low sun.");
    public static final Parameter<Double> SUN_AZIMUTH = Parameter.number("sun_azimuth", Unit.DEGREE, 315, 0, 360,
            "Where the sun stands, clockwise from north.");
    public static final Parameter<Double> SUN_ELEVATION = Parameter.number("sun_elevation", Unit.DEGREE, 45, 1, 89,
            "The sun's angle above the horizon.");
    public static final Parameter<Boolean> CONTOURS = Parameter.flag("contours", true, "Draw a grid's contours.");
    public static final Parameter<OptionalDouble> CONTOUR_INTERVAL = Parameter.optionalNumber("contour_interval",
            Unit.NONE, 1e-9, 1e9, "The step between contours, in the grid's unit.");
    public static final Parameter<Boolean> CONTOUR_LABELS = Parameter.flag("contour_labels", true,
            "Write values along the contours.");
    public static final Parameter<Boolean> FILL = Parameter.flag("fill", true, "Fill a grid with its colours.");
    public static final Parameter<Visibility> LINES = Parameter.choice("lines", Visibility.AUTO,
            "The survey's lines and stations. Left to the map, they are drawn where there is no grid.");
    public static final Parameter<Visibility> COASTLINES = Parameter.choice("coastlines", Visibility.AUTO,
            "Natural Earth's coasts. Left to the map, they are drawn only at a scale that hides their errors.");
    public static final Parameter<List<Path>> OVERLAYS = Parameter.files("overlays",
            "GeoJSON, KML or KMZ files, whose lines, outlines and points are drawn on top.");
    public static final Parameter<String> REGION = Parameter.text("region",
            "The part to draw, as west/east/south/north in degrees. If empty, the whole map.");
    public static final Parameter<Axes> AXES = Parameter.choice("axes", Axes.GEOGRAPHIC,
            "Mark the frame in longitude and latitude, or in eastings and northings.");
    public static final Parameter<Boolean> GRATICULE = Parameter.flag("graticule", true,
            "Draw the axes' lines across the map.");
    public static final Parameter<Boolean> SCALE_BAR = Parameter.flag("scale_bar", true, "Draw a scale of distance.");
    public static final Parameter<Boolean> COLOUR_BAR = Parameter.flag("colour_bar", true,
            "Draw the scale of the colours.");
    public static final Parameter<Double> WIDTH = Parameter.number("width", new Unit("mm"), 170, 50, 1200,
            "The figure's width.");
    public static final Parameter<OptionalDouble> HEIGHT = Parameter.optionalNumber("height", new Unit("mm"), 40, 1200,
            "The figure's height, which otherwise follows the shape of the area.");
    public static final Parameter<Double> RESOLUTION = Parameter.number("resolution", new Unit("dpi"), 300, 50, 1200,
            "That of a PNG, and of the colours in an SVG or a PDF.");

    /** Every parameter, in the order of a form. */
    public static final Declaration DECLARATION = Declaration.of("map", "Map", "How a map looks.").taking(TITLE,
            PALETTE, MINIMUM, MAXIMUM, EQUALISE, FILL, SHADING, SUN_AZIMUTH, SUN_ELEVATION, CONTOURS, CONTOUR_INTERVAL,
            CONTOUR_LABELS, LINES, COASTLINES, OVERLAYS, REGION, AXES, GRATICULE, SCALE_BAR, COLOUR_BAR, WIDTH, HEIGHT,
            RESOLUTION);

    /** The parameters that are in the unit of the values. */
    public static final List<Parameter<?>> IN_THE_VALUES_UNIT = List.of(MINIMUM, MAXIMUM, CONTOUR_INTERVAL);

    /** The style where the user has chosen nothing. */
    public static final MapStyle DEFAULT = new MapStyle(Settings.defaults(DECLARATION, Extensions.of()));

    /** The value of one of the parameters above. */
    public <T> T get(Parameter<T> parameter) {
        return settings.get(parameter);
    }

    /**
     * This style with one value changed.
     *
     * @param value as a user would write it
     * @throws BadInputException if the parameter does not take it
     */
    public MapStyle with(Parameter<?> parameter, String value) {
        return new MapStyle(settings.with(parameter.name(), value, Place.NOWHERE));
    }

    /**
     * The part to draw; empty for the whole map.
     *
     * @throws BadInputException if the style's text is no region
     */
    public Optional<MapRegion> region() {
        return Optional.of(get(REGION)).filter(text -> !text.isBlank()).map(MapRegion::parse);
    }

    /** This style with other files drawn on top. */
    public MapStyle withOverlays(List<Path> files) {
        return new MapStyle(settings.withItems(OVERLAYS.name(), files.stream().map(Path::toString).toList(),
                Place.NOWHERE));
    }

    /** This style for values of another quantity, whose range and contours are left to the map. */
    public MapStyle withoutRange() {
        MapStyle style = this;
        for (Parameter<?> parameter : IN_THE_VALUES_UNIT) {
            style = style.with(parameter, Parameter.AUTO);
        }
        return style;
    }

    /** The parameters that are not at their defaults. */
    public List<Parameter<?>> changed() {
        return settings.parameters().stream().filter(one -> !settings.text(one).equals(one.defaultText())).toList();
    }

    private List<String> texts() {
        return settings.parameters().stream().map(settings::text).toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MapStyle style && texts().equals(style.texts());
    }

    @Override
    public int hashCode() {
        return texts().hashCode();
    }
}
