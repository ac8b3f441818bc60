package org.plumbline.maps;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.plumbline.compare.Comparison;
import org.plumbline.core.extension.Extensions;
import org.plumbline.core.grid.Lattice;
import org.plumbline.core.grid.Raster;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.core.problem.Problems;
import org.plumbline.core.table.Names;
import org.plumbline.core.table.NumberChannel;
import org.plumbline.core.table.Table;
import org.plumbline.core.table.Unit;
import org.plumbline.core.words.Labels;
import org.plumbline.figure.map.MapContent;
import org.plumbline.figure.map.MapStyle;
import org.plumbline.figure.map.Track;
import org.plumbline.grid.MeasuredField;
import org.plumbline.io.input.Reprojection;
import org.plumbline.io.input.UsualChannel;
import org.plumbline.project.recipe.GridRecipe;

/**
 * What a map shows of a grid or of lines, with the layers that its style adds. An overlay that cannot be read is left
 * out, with a warning.
 */
public final class MapContents {
    /** The values that are reduced furthest come first. Stations have anomalies where lines have a disturbance. */
    private static final List<String> ANOMALIES = List.of(Names.BOUGUER, Names.DISTURBANCE, Names.FREE_AIR);
    /** How contractors head an anomaly, such as FA100s or Bouguer_267, but not its correction. */
    private static final Pattern LIKE_ANOMALY = Pattern.compile(
            "(?i)(?!.*cor)(.*(anom|boug|free.?air|disturb).*|(f_?aa?|[cs]?ba)([\\d_].*)?)");
    /** Metres. No geoid is so far from the ellipsoid. */
    private static final double BEYOND_GEOID = 120;

    private MapContents() {
    }

    /**
     * A grid, which must have a coordinate system.
     *
     * @param lines those that it was made from, if they are known
     */
    public static MapContent ofGrid(Raster grid, Optional<Table> lines, MapStyle style, Problems problems) {
        String name = nameOf(grid);
        List<Track> tracks = lines.filter(_ -> style.get(MapStyle.LINES) == MapStyle.Visibility.SHOW)
                .map(table -> new LineTracks(table).plain()).orElse(List.of());
        return withLayers(MapContent.ofGrid(grid, labelOf(name)).withTracks(tracks), name, style, problems);
    }

    /** A colour bar has room to spell out what a table's heading shortens to σ. */
    private static String labelOf(String name) {
        String quantity = name.replaceFirst(Names.SIGMA_ENDING + "$", "");
        return Labels.column(quantity) + (quantity.equals(name) ? "" : ", standard error");
    }

    /** What a grid holds, as a channel's name. Metres that have no name are heights. */
    public static String nameOf(Raster grid) {
        return grid.facts().getOrDefault("name", grid.unit().equals(Unit.METRE) ? "height" : "value");
    }

    /**
     * Lines or stations, coloured by a channel.
     *
     * @param channel empty for the {@linkplain #channelOf usual one}
     */
    public static MapContent ofLines(Table lines, String channel, MapStyle style, Problems problems) {
        return ofLines(lines, channel, Optional.empty(), style, problems);
    }

    /** The same for a project, whose output system is that of projected axes if it has one. */
    public static MapContent ofLines(Table lines, String channel, Optional<Reprojection> outputCrs, MapStyle style,
            Problems problems) {
        NumberChannel values = lines.numbers(channelOf(lines, channel));
        MapContent content = MapContent.ofTracks(new LineTracks(lines).coloured(values), labelOf(values.name()),
                values.unit().symbol());
        return withLayers(inSystemOf(content, lines, outputCrs), values.name(), style, problems);
    }

    /** Any map with the world's coasts. */
    public static MapContent withCoasts(MapContent content) {
        return content.withCoastlines(Coastlines.WORLD);
    }

    /** A map of lines whose projected axes are in the output system, or else in that of the lines' own eastings. */
    public static MapContent inSystemOf(MapContent content, Table lines, Optional<Reprojection> outputCrs) {
        return outputCrs.or(() -> Optional.ofNullable(lines.facts().get(Names.CRS))
                .map(code -> Reprojection.parse(code, Place.NOWHERE))).map(Reprojection::system)
                .map(content::withSystem).orElse(content);
    }

    /**
     * The channel that has a name or a heading, or the usual one if that is empty.
     *
     * @throws BadInputException if there is none
     */
    public static String channelOf(Table lines, String asked) {
        return channelOf(lines, asked, Place.NOWHERE);
    }

    /** The same, where a refusal names the lines' file. */
    public static String channelOf(Table lines, String asked, Place place) {
        return MeasuredField.channelOf(lines, asked.isEmpty() ? usualChannel(lines) : asked, place);
    }

    /** The gravity that a map of lines shows where the user has chosen none; empty if they have none. */
    public static String usualChannel(Table lines) {
        return usualAnomaly(lines).or(() -> UsualChannel.among(lines, MeasuredField.FIELDS))
                .or(() -> guessedChannel(lines)).orElse("");
    }

    /**
     * Where no column is known to be gravity, the first whose heading is like an anomaly's. A map may show it, since
     * it does so under that heading and computes nothing from it.
     */
    public static Optional<String> guessedChannel(Table lines) {
        if (UsualChannel.among(lines, MeasuredField.FIELDS).isPresent()) {
            return Optional.empty();
        }
        return lines.names().stream().filter(name -> LIKE_ANOMALY.matcher(name).matches())
                .filter(name -> MeasuredField.has(lines, name)).findFirst();
    }

    /** The style of a grid that is in no project. An elevation model has the colours of relief, and no contours. */
    public static MapStyle usualStyle(Raster grid) {
        Lattice lattice = grid.lattice();
        boolean isGround = grid.unit().equals(Unit.METRE) && Arrays
                .stream(grid.read(0, lattice.rows() / 2, lattice.columns(), 1))
                .anyMatch(height -> Math.abs(height) > BEYOND_GEOID);
        return isGround ? MapStyle.DEFAULT.with(MapStyle.PALETTE, "relief").with(MapStyle.CONTOURS, "false")
                : MapStyle.DEFAULT;
    }

    /** The grid that is shown of a project that has none of its own. */
    public static GridRecipe automaticGrid(Table lines, Extensions extensions) {
        String channel = usualAnomaly(lines).orElse("");
        return new GridRecipe("", channel, GridRecipe.automatic(extensions).method(), List.of());
    }

    private static Optional<String> usualAnomaly(Table lines) {
        return UsualChannel.among(lines, ANOMALIES).filter(name -> MeasuredField.has(lines, name));
    }

    private static MapContent withLayers(MapContent content, String channel, MapStyle style, Problems problems) {
        List<Track> overlays = new ArrayList<>();
        for (Path file : style.get(MapStyle.OVERLAYS)) {
            try {
                overlays.addAll(Overlays.read(file, problems));
            } catch (BadInputException e) {
                problems.warn(e.problem().after("This overlay is left out. "));
            }
        }
        boolean coasts = style.get(MapStyle.COASTLINES) != MapStyle.Visibility.HIDE;
        MapContent layered = (coasts ? withCoasts(content) : content).withOverlays(overlays);
        return channel.equals(Comparison.DIFFERENCE) ? layered.withKind(MapContent.Kind.DIFFERENCES) : layered;
    }
}
