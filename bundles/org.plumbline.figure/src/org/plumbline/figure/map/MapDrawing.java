package org.plumbline.figure.map;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.plumbline.core.grid.CoordinateSystem;
import org.plumbline.core.problem.BadInputException;
import org.plumbline.core.problem.Place;
import org.plumbline.figure.Box;
import org.plumbline.figure.DrawingSurface;
import org.plumbline.figure.Palette;
import org.plumbline.figure.paper.Page;

/**
 * A map's content in a style, ready to be drawn at any size and in any view. The workbench, the report and the files
 * of figures are all drawn through this. It serves all threads.
 *
 * <p>A chosen view is the centre's latitude and longitude and the kilometres a unit, or no numbers for the whole map.
 */
public final class MapDrawing {
    /** The height of a line of text on paper. */
    private static final double EM = 40 / 3.0;
    /** The least and the greatest height of a frame that follows the area's shape, as parts of its width. */
    private static final double FLATTEST = 0.25;
    private static final double TALLEST = 1.15;
    /** Kilometres across a map of one point. */
    private static final double SMALLEST = 0.1;
    /** The samples along each side of a region from which its colours' range is found. */
    private static final int SAMPLES = 200;

    private final MapContent content;
    private final MapStyle style;
    private final Optional<SmoothGrid> held;
    private final MapPlane plane;
    private final List<Course> tracks;
    private final OverlayLayer overlays;
    private final ColourScale gridColours;
    private final ColourScale trackColours;
    /** The style's region, or that of a grid of the world. The frame then lies close about it. */
    private final Optional<MapRegion> region;
    /** In kilometres. */
    private final Box extent;

    /** @throws BadInputException if the style does not suit the content, or a grid cannot be read */
    public MapDrawing(MapContent content, MapStyle style) {
        this.content = content;
        this.style = style;
        held = content.grids().stream().filter(grid -> isGridded() && content.grids().size() == 1
                && (long) grid.lattice().columns() * grid.lattice().rows() <= SmoothGrid.MOST).findFirst()
                .map(SmoothGrid::new);
        List<Track> edges = held.map(grid -> List.of(grid.outline())).orElseGet(() -> content.grids().stream()
                .filter(_ -> isGridded()).map(SmoothGrid::outline).toList());
        region = style.region().or(() -> regionOfGrid().filter(MapRegion::isWorldwide));
        plane = planeAbout(edges.isEmpty() ? content.tracks() : edges);
        tracks = Course.of(content.tracks(), plane);
        overlays = new OverlayLayer(content, style, plane);
        Box whole = Course.union(Course.extentOf(tracks), Course.extentOf(Course.of(edges, plane)));
        extent = region.map(part -> part.extentOn(plane)).orElse(whole);
        if (style.region().isPresent() && !extent.overlaps(whole)) {
            throw new BadInputException(Place.NOWHERE, "The region " + style.get(MapStyle.REGION) + " holds nothing of "
                    + "the map.", "Give west/east/south/north in degrees, with the longitudes first.");
        }
        gridColours = held.map(grid -> colours(() -> List.of(valuesInExtent(grid)), List.of(grid.values()), true))
                .orElse(ColourScale.NONE);
        trackColours = coloursGrids() ? ColourScale.NONE
                : colours(() -> tracks.stream().map(course -> course.valuesIn(extent)).toList(),
                        content.tracks().stream().map(Track::value).toList(), false);
        if (!gridColours.isEmpty() && style.get(MapStyle.CONTOURS)) {
            // An interval that is too fine is refused now, and not half way through a drawing.
            ContourLayer.interval(style, gridColours, GridLayer.span(held.orElseThrow().values()));
        }
    }

    /** They span the values in the style's region, if it has one and that holds any. */
    private ColourScale colours(Supplier<List<double[]>> inRegion, List<double[]> all, boolean gridded) {
        return style.region().map(_ -> ColourScale.of(inRegion.get(), content, style, gridded))
                .filter(scale -> !scale.isEmpty()).orElseGet(() -> ColourScale.of(all, content, style, gridded));
    }

    private double[] valuesInExtent(SmoothGrid grid) {
        double scale = Math.max(extent.width(), extent.height()) / SAMPLES;
        Box frame = new Box(0, 0, extent.width() / scale, extent.height() / scale);
        Samples samples = Samples.blank(new MapView(plane, frame, extent.centreX(), extent.centreY(), scale), 1,
                SAMPLES * SAMPLES);
        grid.sample(samples, () -> { });
        return samples.values();
    }

    private MapPlane planeAbout(List<Track> fitted) {
        if (region.filter(MapRegion::isWorldwide).isPresent()) {
            return new PlateCarree(region.get().middleLongitude());
        }
        Azimuthal about = region.or(() -> regionOfGrid().filter(MapRegion::isRing)).map(MapRegion::azimuthal)
                .orElseGet(() -> Azimuthal.about(fitted.stream().map(Track::lat).toList(),
                        fitted.stream().map(Track::lon).toList()));
        if (style.get(MapStyle.AXES) == MapStyle.Axes.GEOGRAPHIC) {
            return about;
        }
        return content.system().filter(system -> system != CoordinateSystem.GEOGRAPHIC)
                .map(system -> new GridPlane(system, about)).orElseGet(() -> GridPlane.usual(about));
    }

    /** Empty unless the subject is a grid in degrees. */
    private Optional<MapRegion> regionOfGrid() {
        return content.grids().stream().filter(_ -> isGridded()).findFirst()
                .filter(grid -> grid.system().orElseThrow() == CoordinateSystem.GEOGRAPHIC)
                .map(grid -> MapRegion.of(grid.lattice()));
    }

    /** Whether grids are the subject, and no mere ground. */
    private boolean isGridded() {
        return !content.grids().isEmpty() && !content.hasRelief();
    }

    /** Whether the colour bar is that of the grids. */
    boolean coloursGrids() {
        return !content.grids().isEmpty() && content.kind() != MapContent.Kind.OVER_RELIEF;
    }

    public MapContent content() {
        return content;
    }

    public MapStyle style() {
        return style;
    }

    /** Whether nothing has a position. */
    public boolean isEmpty() {
        return !(extent.width() >= 0);
    }

    /** Whether a view of its grids needs no file to be read. */
    public boolean isInMemory() {
        return held.isPresent();
    }

    Optional<SmoothGrid> held() {
        return held;
    }

    List<Course> tracks() {
        return tracks;
    }

    OverlayLayer overlays() {
        return overlays;
    }

    ColourScale gridColours() {
        return gridColours;
    }

    ColourScale trackColours() {
        return trackColours;
    }

    /** The height of what is mapped, as a part of its width. */
    public double aspect() {
        return isEmpty() ? FLATTEST : Math.max(extent.height(), SMALLEST) / Math.max(extent.width(), SMALLEST);
    }

    /** The longer side of what is mapped. */
    public double kilometresAcross() {
        return Math.max(extent.width(), extent.height());
    }

    /** The height in millimetres that the style chooses, or else the one that suits its width. */
    public double height() {
        return style.get(MapStyle.HEIGHT).orElseGet(() -> millimetresFor(style.get(MapStyle.WIDTH)));
    }

    /** The height that suits a width, both in millimetres. */
    public double millimetresFor(double width) {
        return Math.rint(Page.millimetres(heightFor(Page.units(width), Double.POSITIVE_INFINITY)));
    }

    /** The height of a figure of some width whose frame is no higher than the most, all in a drawing's units. */
    public double heightFor(double width, double most) {
        MapLayout layout = layout(false);
        double across = width - (layout.left() + layout.right()) * EM;
        double[] margins = margins(across, EM);
        double down = Math.clamp((across - margins[0]) * aspect() + margins[1], FLATTEST * across, TALLEST * across);
        return Math.rint(Math.min(down, most)) + Math.ceil((layout.top() + layout.bottom()) * EM);
    }

    /** Fills a white page with the whole map. */
    public void draw(DrawingSurface page) {
        draw(page, Optional.empty());
    }

    /** Fills a white page with the area of a window's view, or else with the whole map. */
    public void draw(DrawingSurface page, Optional<MapView> seen) {
        if (isEmpty()) {
            page.text("No positions to show", page.bounds().centreX(), page.bounds().centreY(),
                    DrawingSurface.Anchor.MIDDLE, Palette.PAPER.muted());
            return;
        }
        MapLayout layout = layout(false);
        Box frame = layout.frame(page.bounds(), page.em());
        MapFigure figure = seen.map(view -> new MapFigure(this, layout, view.within(frame), frame))
                .orElseGet(() -> figure(page, new double[0], layout, true));
        Optional<GridLayer> grids = content.grids().isEmpty() ? Optional.empty()
                : Optional.of(grids(figure.view(), page.pixelsPerUnit(), Palette.PAPER, () -> { }));
        figure.draw(page, Palette.PAPER, Set.of(), grids, () -> grids.ifPresent(layer -> layer.draw(page)));
    }

    /** The map laid out to fill a window, which is only measured. */
    public MapFigure inWindow(DrawingSurface window, double[] chosen) {
        return figure(window, chosen, layout(window.bounds().width() > 0.9 * window.bounds().height()), false);
    }

    /**
     * The grids in a view.
     *
     * @param density pixels to a unit of the drawing
     * @param check cancels by throwing
     */
    public GridLayer grids(MapView view, double density, Palette inks, Runnable check) {
        return new GridLayer(this, view, density, inks, check);
    }

    private MapLayout layout(boolean beside) {
        boolean coloured = coloursGrids() ? style.get(MapStyle.FILL) : !trackColours.isEmpty();
        return new MapLayout(!style.get(MapStyle.TITLE).isBlank(), plane instanceof GridPlane,
                coloured && style.get(MapStyle.COLOUR_BAR), beside, MapKey.isNeeded(content),
                !content.outlines().isEmpty(), style.get(MapStyle.SCALE_BAR) && !(plane instanceof PlateCarree));
    }

    /** @param trimmed whether the frame may be narrowed to the grid, so as to leave no blank sides */
    private MapFigure figure(DrawingSurface surface, double[] chosen, MapLayout layout, boolean trimmed) {
        double em = surface.em();
        Box frame = layout.frame(surface.bounds(), em);
        double[] centre = chosen.length > 0 ? plane.forward(chosen[0], chosen[1]) : new double[] {Double.NaN};
        if (!Double.isNaN(centre[0])) {
            return new MapFigure(this, layout, new MapView(plane, frame, centre[0], centre[1], chosen[2]), frame);
        }
        if (region.isPresent()) {
            return cropped(layout, frame, em);
        }
        // An outline that is close about the tracks is fitted with them.
        double own = fitting(extent, frame, em).scale();
        Box whole = overlays.extents().stream()
                .filter(one -> fitting(Course.union(extent, one), frame, em).scale() < 2.5 * own)
                .reduce(extent, Course::union);
        MapView view = fitting(whole, frame, em);
        double spare = trimmed && isGridded()
                ? Math.floor((frame.width() - whole.width() / view.scale() - margins(frame.width(), em)[0]) / 2) : 0;
        spare = Math.clamp(spare, 0, 0.35 * frame.width());
        Box narrowed = new Box(frame.left() + spare, frame.top(), frame.right() - spare, frame.bottom());
        Box footing = narrowed.width() > 26 * em ? narrowed : frame;
        return new MapFigure(this, layout, new MapView(plane, narrowed, view.x(), view.y(), view.scale()), footing);
    }

    /** The frame is trimmed on all sides to the region. */
    private MapFigure cropped(MapLayout layout, Box frame, double em) {
        double scale = Math.max(extent.width() / frame.width(), extent.height() / frame.height());
        double across = Math.rint(Math.min(frame.width() - extent.width() / scale, frame.width() - em) / 2);
        double down = Math.rint(Math.min(frame.height() - extent.height() / scale, frame.height() - em) / 2);
        Box trimmed = new Box(frame.left() + across, frame.top() + down, frame.right() - across, frame.bottom() - down);
        Box footing = trimmed.width() > 26 * em ? trimmed
                : new Box(frame.left(), trimmed.top(), frame.right(), trimmed.bottom());
        return new MapFigure(this, layout, new MapView(plane, trimmed, extent.centreX(), extent.centreY(), scale),
                footing);
    }

    /** The room across and down that is left about what is mapped. Lines need it for their names. */
    private double[] margins(double width, double em) {
        if (region.isPresent()) {
            return new double[2];
        }
        return isGridded() ? new double[] {1.2 * em, 1.2 * em}
                : new double[] {Math.min(0.3 * width, 9 * em), Math.min(0.2 * width, 3.6 * em)};
    }

    private MapView fitting(Box part, Box frame, double em) {
        double[] margins = margins(frame.width(), em);
        double scale = Math.max(part.width() / Math.max(frame.width() - margins[0], 0.7 * frame.width()),
                part.height() / Math.max(frame.height() - margins[1], 0.7 * frame.height()));
        return new MapView(plane, frame, part.centreX(), part.centreY(), Math.max(scale, SMALLEST / frame.width()));
    }

    /** The chosen view that shows the outlines too, in a frame. */
    public double[] viewOfOutlines(Box frame, double em) {
        return fitting(overlays.extents().stream().reduce(extent, Course::union), frame, em).panned(0, 0);
    }
}
